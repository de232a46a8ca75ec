#pragma once

#include "seminum/base/observer.hpp"
#include "seminum/integer/root.hpp"

namespace seminum {

/// One step of Newton's iteration on |n|: quotient = |n| / guess^(k-1), next = ((k-1) guess + quotient) / k.
struct RootStep {
  const Integer& guess;
  const Integer& quotient;
  const Integer& next;
};

/// The same result as iroot, by Newton's iteration at full precision until the guess stops falling.
Integer iroot_newton(const Integer& n, const Integer& k, Observer<RootStep> observer);

}  // namespace seminum
