#include "seminum/explain/discrete_log.hpp"

#include <algorithm>
#include <array>

#include "explain/primes/logarithm_lines.hpp"
#include "explain/primes/number_lines.hpp"
#include "primes/discrete_log/search.hpp"
#include "seminum/base/limits.hpp"
#include "seminum/primes/factor.hpp"

namespace seminum::explain {
namespace {

using logarithms::Topic;

/// A heading fills the gaps of the title, and a step the columns, which are split by commas. A step may stop
/// short. The column `factors` is that of the number before it, and is not reported.
struct LogarithmTable {
  const char* id;
  const char* title;
  const char* columns;
  const char* counted = nullptr;
};

/// In the order of Topic.
constexpr LogarithmTable logarithm_tables[] = {
    {"powers", "The powers of {} modulo {}, until one is {} or repeats", "x,power", "powers"},
    {"cancelling",
     "factor * {}^(x - k) = target: unless x = k, cancel the gcd of base and modulus, which must divide the "
     "target",
     "k,factor,target,modulus,gcd"},
    {"no-unit", "The powers of a unit are units, and the target is none", "target,modulus,gcd"},
    {"order", "The target is a power of the base only if the order of the base takes it to 1",
     "modulus,base,target,order,target^order"},
    {"baby-steps", "Baby steps: {}^j modulo {}, for j below {}", "j,power", "babySteps"},
    {"giant-steps",
     "Giant steps: {} * {}^i modulo {}, by the inverse of {}^{}. A baby step j among them gives x = {} i + j",
     "i,value,j,x", "giantSteps"},
    {"walk",
     "Rho: value = {}^u * {}^v modulo {}, with u and v modulo {}. As the value is 0, 1 or 2 modulo 3, square "
     "it, or multiply by the target or the base",
     "step,value,u,v", "points"},
    {"adding-walk",
     "Rho: the distinguished values {}^u * {}^v modulo {} of a random walk, with u and v modulo {}",
     "step,value,u,v", "points"},
    {"collision", "A value came twice, so (v - v') x = u' - u modulo {}", "v - v',u' - u,x"},
    {"digits",
     "Pohlig-Hellman modulo {}: for each prime q of the order {}, a digit of x in base q solves base^digit = "
     "target in the subgroup of order q",
     "q,place,base,target,digit", "digits"},
    {"smooth-powers", "Relations: powers {}^k modulo {} with no prime above {}", "k,power,factors",
     "relations"},
    {"smooth-products", "Relations for the generator {}: products modulo {} with no prime above {}",
     "left,right,product,factors", "relations"},
    {"prime-logarithms", "Logarithms to the base {}, from the relations as linear equations modulo {}",
     "prime,logarithm"},
    {"descent", "Descent: value * {}^k = top / bottom modulo {}, whose primes have known logarithms",
     "value,k,top,factors,bottom,logarithm"},
    {"change-of-base", "Change of base: x log(base) = log(target) modulo {}", "log(base),log(target),x"},
    {"lifting",
     "Lifting to modulo {}: x = known + period * y, where base^y = target. It ends when the base is 1, or "
     "agrees with 1 further than the target does",
     "known,period,base,target"},
    {"congruences",
     "Chinese remainders: x = residue modulo the modulus, and so far x = joined modulo the lcm",
     "residue,modulus,joined,lcm"},
    {"check", "Check", "base,x,modulus,base^x"}};

constexpr std::size_t topic_count = std::size(logarithm_tables);
static_assert(topic_count == static_cast<std::size_t>(Topic::check) + 1);

class LogarithmLog {
 public:
  explicit LogarithmLog(StepLog& log) : log_(log), lines_(log) {}

  void take(const logarithms::Report& report) {
    const auto topic = static_cast<std::size_t>(report.topic);
    const LogarithmTable& layout = logarithm_tables[topic];
    if (report.is_heading) {
      open(report, layout, open_[topic]);
      if (open_[topic].room > 0) lines_.take(report);
      return;
    }
    if (layout.counted != nullptr) log_.count(layout.counted);
    add_row(report, open_[topic]);
  }

 private:
  /// The searches in subgroups are shown until there are this many tables.
  static constexpr std::size_t most_tables = 24;

  struct OpenTable {
    std::size_t index;
    std::size_t columns;
    /// Zero if there is none.
    std::size_t factors_column;
    std::size_t room;
  };

  void open(const logarithms::Report& report, const LogarithmTable& layout, OpenTable& table) {
    table = {};
    if (report.topic >= Topic::baby_steps && report.topic <= Topic::collision && tables_ >= most_tables)
      return;
    const Integer none;
    const auto number = [&](std::size_t index) -> const Integer& {
      return index < report.numbers.size() ? *report.numbers.begin()[index].value : none;
    };
    table.index = log_.table(
        layout.id, message(layout.title, {number(0), number(1), number(2), number(3), number(4), number(5)}),
        {});
    table.room = limits::step_rows;
    ++tables_;
    for (std::string_view rest = layout.columns; !rest.empty(); ++table.columns) {
      const std::string_view name(rest.data(), std::min(rest.find(','), rest.size()));
      if (name == "factors") table.factors_column = table.columns;
      log_.column(name);
      rest.remove_prefix(std::min(name.size() + 1, rest.size()));
    }
  }

  void add_row(const logarithms::Report& report, OpenTable& table) {
    if (table.room == 0) return log_.truncate();
    --table.room;
    std::array<CellSource, 6> cells{"", "", "", "", "", ""};
    std::string factors;
    std::size_t column = 0;
    for (const logarithms::Shown number : report.numbers) {
      cells[column++] = *number.value;
      if (column != table.factors_column) continue;
      factors = factors_formula(seminum::factor(*number.value));
      cells[column++] = factors;
    }
    log_.row(table.index, {cells.data(), table.columns});
    lines_.take(report, factors);
  }

  StepLog& log_;
  LogarithmLines lines_;
  std::array<OpenTable, topic_count> open_{};
  std::size_t tables_ = 0;
};

}  // namespace

Explained<std::optional<Integer>> discrete_log(const Integer& a, const Integer& base, const Integer& modulus,
                                               DiscreteLogAlgorithm algorithm, const WorkOptions& options) {
  StepLog log;
  LogarithmLog tables(log);
  const auto observer = [&](const logarithms::Report& report) { tables.take(report); };
  Watch watch(options);
  logarithms::Search search(algorithm, watch, observer);
  std::optional<Integer> x = logarithms::least_logarithm(a, base, modulus, search);
  log.leave_row();
  if (x) {
    log.line("conclude", "x = {?}", {*x}, "the least exponent that gives the target");
  } else {
    log.line("conclude", "\"no power of\" {} \"is\" {} \"modulo\" {}", {base, a, modulus},
             "so there is no logarithm");
  }
  return log.finish(std::move(x));
}

}  // namespace seminum::explain
