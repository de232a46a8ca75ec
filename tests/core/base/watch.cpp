#include "base/watch.hpp"

#include <doctest/doctest.h>

#include <string>
#include <vector>

#include "seminum/base/error.hpp"

namespace seminum {

TEST_CASE("a watch reports each stage, and stops the work once time is up") {
  std::vector<std::string> stages;
  WorkOptions options;
  options.timeout_ms = 0;
  options.on_progress = [&](const WorkProgress& progress) { stages.emplace_back(progress.stage); };
  Watch watch(options);
  watch.begin("first");
  watch.begin("second");
  CHECK(stages == std::vector<std::string>{"first", "second"});
  const auto work_on = [&] {
    for (;;) watch.advance(0.5, 1000);
  };
  CHECK_THROWS_WITH_AS(work_on(), "time ran out, at the stage: second", Error);
  CHECK(watch.remaining_ms() == 0);
}

TEST_CASE("a timeout must not be negative") {
  WorkOptions options;
  options.timeout_ms = -1;
  CHECK_THROWS_AS(Watch{options}, Error);
}

}  // namespace seminum
