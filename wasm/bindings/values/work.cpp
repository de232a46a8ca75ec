#include "values/work.hpp"

namespace seminum::bindings {
namespace {

constexpr auto forward_work_progress = [](const WorkProgress& progress) {
  Reply().record<"stage fraction">(progress.stage, progress.fraction);
  send_progress();
};

}  // namespace

WorkOptions take_work_options(Arguments& in) {
  WorkOptions options;
  options.timeout_ms = in.take_double();
  if (in.take<bool>()) options.on_progress = forward_work_progress;
  in.done();
  return options;
}

}  // namespace seminum::bindings
