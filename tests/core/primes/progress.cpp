#include <atomic>
#include <functional>
#include <memory>

#include "seminum/primes/factor.hpp"
#include "support/support.hpp"

using namespace seminum;

namespace {

constexpr std::uint64_t two_primes = std::uint64_t{1000003} * 1000033;

int reports_to_function = 0;

void count_report(const FactorProgress& /*progress*/) {
  ++reports_to_function;
}

template <class Count>
struct ReportCounter {
  void operator()(const FactorProgress& /*progress*/) const { ++count; }
  mutable Count count{0};
};

}  // namespace

TEST_CASE("the options own their progress callback for as long as any copy lives") {
  auto count = std::make_shared<int>(0);
  const std::weak_ptr<int> watcher = count;
  FactorOptions copy;
  {
    FactorOptions options;
    SUBCASE("a temporary lambda") {
      options.on_progress = [count](const FactorProgress&) { ++*count; };
    }
    SUBCASE("a named lambda") {
      const auto named = [count](const FactorProgress&) { ++*count; };
      options.on_progress = named;
    }
    SUBCASE("a std::function") {
      const std::function<void(const FactorProgress&)> named = [count](const FactorProgress&) { ++*count; };
      options = {.on_progress = named};
    }
    SUBCASE("a mutable lambda that can only be moved") {
      options.on_progress = [count, calls = std::make_unique<int>(), own = 0](const FactorProgress&) mutable {
        *count = *calls = ++own;
      };
    }
    copy = options;
  }
  count.reset();
  REQUIRE_FALSE(watcher.expired());
  CHECK(factor(two_primes, copy).size() == 2);
  CHECK(*watcher.lock() > 0);
  copy.on_progress = {};
  CHECK(watcher.expired());
}

TEST_CASE("a progress callback may be a function, an observer or a named object") {
  factor(two_primes, {.on_progress = count_report});
  const int reports = reports_to_function;
  CHECK(reports > 0);
  factor(two_primes, {.on_progress = [](const FactorProgress& progress) { count_report(progress); }});
  CHECK(reports_to_function > reports);

  const ReportCounter<int> copyable;
  const ReportCounter<std::atomic<int>> fixed;
  const ReportCounter<int> observed;
  factor(two_primes, {.on_progress = copyable});
  factor(two_primes, {.on_progress = fixed});
  factor(two_primes, {.on_progress = Observer<FactorProgress>(observed)});
  CHECK(copyable.count > 0);
  CHECK(fixed.count.load() > 0);
  CHECK(observed.count > 0);
}

TEST_CASE("an empty progress callback is absent") {
  const FactorOptions none;
  CHECK(none.timeout_ms == std::numeric_limits<double>::infinity());
  CHECK_FALSE(Observer<FactorProgress>(none.on_progress));
  CHECK_FALSE(Callback<FactorProgress>(Observer<FactorProgress>()));
  CHECK_FALSE(Callback<FactorProgress>(std::function<void(const FactorProgress&)>()));
  CHECK_FALSE(Callback<FactorProgress>(static_cast<void (*)(const FactorProgress&)>(nullptr)));
}
