#include "integer/multiply/peasant.hpp"

namespace seminum {

Integer mul_peasant(const Integer& a, const Integer& b, Observer<PeasantStep> observer) {
  Integer sum;
  Integer doubled = abs(b);
  for (Integer halved = abs(a); !halved.is_zero(); halved >>= 1) {
    if (halved.is_odd()) sum += doubled;
    observer({halved, doubled, sum});
    doubled <<= 1;
  }
  if (a.is_negative() != b.is_negative()) sum.negate();
  return sum;
}

}  // namespace seminum
