// Comes before worker.cpp, which sets a timer. WASI has none, and the host keeps the time instead.
#pragma once

#include <sys/time.h>

struct itimerval {
    timeval it_interval;
    timeval it_value;
};

inline constexpr int ITIMER_PROF = 2;  // NOLINT(readability-identifier-naming)

inline int setitimer(int /*which*/, const itimerval* /*wanted*/, itimerval* /*old*/) {
    return 0;
}
