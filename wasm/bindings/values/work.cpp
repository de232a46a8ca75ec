#include "values/work.hpp"

namespace seminum::bindings {
namespace {

constexpr auto forward_work_progress = [](const WorkProgress& progress) {
  Reply().record<"stage fraction">(progress.stage, progress.fraction);
  send_progress();
};

}  // namespace

WorkOptions take_work_options(Arguments& in) {
  return take_timed_options<WorkOptions>(in, forward_work_progress);
}

}  // namespace seminum::bindings
