#pragma once

/// What the wasm asks of JavaScript. glue/host.js passes each call on to src/boundary/engine.ts.
extern "C" {

/// Not zero if the listener threw.
int seminum_host_progress(const void* report);

/// Whether a long integer, or else any, is read faster from its words than from hexadecimal text.
int seminum_host_reads_words(bool is_long);

/// Lets the host end a worker that is busy: see base/heartbeat.hpp. Not zero if the work must stop.
int seminum_host_heartbeat() noexcept;
}
