#pragma once

/// What the wasm asks of JavaScript. glue/host.js passes each call on to src/boundary/engine.ts.
extern "C" {

/// Not zero if the listener threw.
int seminum_host_progress(const void* report);

/// Whether a long integer is read faster from its words than from hexadecimal text.
int seminum_host_reads_long_words();

/// Lets the host end a worker that is busy: see base/heartbeat.hpp. Not zero if the work must stop.
int seminum_host_heartbeat() noexcept;
}
