#pragma once

#include "boundary/reply.hpp"
#include "seminum/explain/steps.hpp"

namespace seminum::bindings {

/// The fields of a result with its steps that follow `result`.
void put_steps(Reply& out, const explain::Steps& steps);

template <class Result>
void put_explained(Reply& out, const Result& result, const explain::Steps& steps) {
  out.put_record("result tables counts truncated lines linesTruncated");
  out(result);
  put_steps(out, steps);
}

template <class Result>
void write(Reply& out, const explain::Explained<Result>& explained) {
  put_explained(out, explained.result, explained.steps);
}

}  // namespace seminum::bindings
