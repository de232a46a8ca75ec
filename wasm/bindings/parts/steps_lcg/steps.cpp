#include "values/steps.hpp"
#include "boundary/expose.hpp"
#include "seminum/explain/sequence.hpp"
#include "values/generators.hpp"
#include "values/sequences.hpp"

namespace seminum::bindings {

template <auto run, class Count>
static void explain_lcg_move(Arguments& in, Reply& out) {
  const Lcg generator = take_windowed_generator(in);
  const auto count = in.take<Count>();
  in.done();
  out(run(generator, count));
}

template <auto analyse>
static void explain_lcg_analysis(Arguments& in, Reply& out) {
  const Lcg generator = take_windowed_generator(in);
  in.done();
  out(analyse(generator));
}

EMSCRIPTEN_BINDINGS(steps_lcg) {
  expose<explain_lcg_move<explain::lcg_take, std::size_t>, "multiplier increment modulus seed shift bits n">(
      "explain.lcg.take");
  expose<explain_lcg_move<explain::lcg_skip, Integer>, "multiplier increment modulus seed shift bits n">(
      "explain.lcg.skip");
  expose<explain_lcg_analysis<explain::period>, "multiplier increment modulus seed shift bits">(
      "explain.lcg.period");
  expose<explain_lcg_analysis<explain::full_period_verdict>, "multiplier increment modulus seed shift bits">(
      "explain.lcg.fullPeriodVerdict");
  expose<explain::lcg_predict, "outputs modulus">("explain.lcg.predict");
  expose<find_from_outputs<explain::lcg_from_outputs>,
         "multiplier increment modulus seed shift bits outputs algorithm timeoutMs onProgress">(
      "explain.lcg.fromOutputs");
  expose<explain::spectral_test, "multiplier modulus maxDimension">("explain.spectralTest");
}

}  // namespace seminum::bindings
