#include <algorithm>

#include "explain/primes/number_lines.hpp"
#include "lattice/box_points.hpp"
#include "seminum/explain/sequence.hpp"
#include "seminum/integer/divide.hpp"
#include "sequence/truncated_lcg/truncated_lcg.hpp"

namespace seminum::explain {
namespace {

const char* verdict_in_words(StateVerdict verdict) {
  switch (verdict) {
    case StateVerdict::never_reached:
      return "follows no state";
    case StateVerdict::misfit:
      return "does not fit";
    case StateVerdict::first_fit:
      return "fits";
    case StateVerdict::same_future:
      return "fits, and goes on the same way";
    case StateVerdict::other_future:
      break;
  }
  return "fits, but goes on differently";
}

void log_windows(StepLog& log, const Lcg& model, const std::vector<Integer>& outputs) {
  const Integer span = Integer(1) << model.bits();
  const Integer top = span << model.shift();
  const Integer& modulus = model.parameters().modulus;
  log.table("windows",
            modulus > top ? message("Each output confines x(n) mod {}", {top}) : "Each output confines x(n)",
            {"n", "output", "least", "greatest"});
  for (std::size_t index = 0; index < outputs.size() && !log.is_full(); ++index) {
    const Integer output = outputs[index].is_negative() ? mod(outputs[index], span) : outputs[index];
    const Integer least = output << model.shift();
    const Integer end = std::min({(output + 1) << model.shift(), top, modulus});
    if (least < end) {
      log.row({index + 1, output, least, end - 1});
      log.line("window",
               modulus > top ? "x_{} = {} * 2^{} + h_{} = {?} + h_{} (mod {})"
                             : "x_{} = {} * 2^{} + h_{} = {?} + h_{}",
               {index + 1, output, model.shift(), index + 1, least, index + 1, top},
               "the output in its place, above hidden bits h");
    } else {
      log.row({index + 1, output, "none", "none"});
    }
  }
}

/// With bits above the window, a vector goes on with the same differences modulo the window's top.
void log_basis(StepLog& log, const LatticeRows& basis) {
  const std::size_t table =
      log.table("basis", "A reduced basis of the differences between runs of states", {"vector"});
  for (std::size_t index = 1; index <= basis.size(); ++index) log.column(message("d({})", {index}));
  for (std::size_t index = 0; index < basis.size(); ++index) {
    std::vector<CellSource> cells{index + 1};
    cells.insert(cells.end(), basis[index].begin(), basis[index].end());
    log.row(table, cells);
    std::string entries;
    for (const Integer& entry : basis[index]) add_listed(entries, ", ", "{}", {entry});
    log.line("basis", "b_{} = [{}]", {index + 1, entries},
             "a short vector by which two runs of states can differ");
  }
}

}  // namespace

Explained<std::optional<Integer>> lcg_from_outputs(const Lcg& model, const std::vector<Integer>& outputs,
                                                   FromOutputsAlgorithm algorithm,
                                                   const WorkOptions& options) {
  require_explainable(model.parameters().modulus);
  require_explainable(Integer(1) << (model.bits() - 1));
  StepLog log;
  log_windows(log, model, outputs);

  std::string title = "The states tried for x(1)";
  const auto on_search = [&](std::uint64_t states, std::size_t required) {
    if (required > 1)
      title = message("Of {} states for x(1), those that give the first {} outputs", {states, required});
  };
  const auto on_lattice = [&](const BoxPoints& runs) { log_basis(log, runs.basis()); };
  std::uint64_t trials = 0;
  const auto on_trial = [&](const Integer& state, std::size_t matched, StateVerdict verdict) {
    if (trials++ == 0) log.table("trials", title, {"x(1)", "outputs matched", "verdict"});
    log.row({state, matched, verdict_in_words(verdict)});
    log.line("trial", "x_1 = {} \"matches\" {} \"of\" {} \"outputs\"", {state, matched, outputs.size()},
             verdict_in_words(verdict));
  };

  const std::optional<Lcg> found =
      TruncatedLcg(model, outputs, options, {on_search, on_lattice, on_trial}).solve(algorithm);
  log.count("candidates", trials);
  log.leave_row();
  if (found) {
    log.line("conclude", "x_{} = {?}", {outputs.size(), found->state()}, "a state for the last output");
  } else {
    log.line("conclude", "\"not settled\"", {}, "no generator fits, or several that go on differently");
  }
  return log.finish(found ? std::optional(found->state()) : std::nullopt);
}

}  // namespace seminum::explain
