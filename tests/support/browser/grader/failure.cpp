// Takes the place of grading/failure.cpp. The host unwinds the stack, and runs no destructors.
#include "support/grading/failure.hpp"

#include <utility>

#include "support/browser/host.hpp"
#include "support/browser/thrown.hpp"
#include "support/grading/grading.hpp"

/// Calls `perform(act)`, and returns when that does, or when it calls `host_unwind`.
FROM_HOST("guard") void host_guard(const std::function<void()>* act);
FROM_HOST("unwind") void host_unwind [[noreturn]] ();

FOR_HOST("perform") void perform(const std::function<void()>* act) {
    (*act)();
}

namespace {

std::optional<grading::Failure>* innermost_catch = nullptr;

}  // namespace

void browser::on_throw(Thrown thrown) {
    if (innermost_catch != nullptr && thrown.as<grading::Failure>() != nullptr) {
        *innermost_catch = *thrown.as<grading::Failure>();
    } else if (innermost_catch != nullptr && thrown.as<wire::Garbled>() != nullptr) {
        grading::worker().stop();
        *innermost_catch = grading::Failure{"crash", "Your code's answer arrived damaged."};
    } else {
        const auto* error = thrown.as<std::exception>();
        FAIL("unexpected exception: " << (error != nullptr ? error->what() : thrown.type->name()));
    }
    host_unwind();
}

std::optional<grading::Failure> grading::failure_of(const std::function<void()>& act) {
    std::optional<Failure> failure;
    std::optional<Failure>* const outer = std::exchange(innermost_catch, &failure);
    host_guard(&act);
    innermost_catch = outer;
    return failure;
}
