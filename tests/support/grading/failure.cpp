#include "support/grading/failure.hpp"

#include "support/grading/grading.hpp"

namespace grading {

std::optional<Failure> failure_of(const std::function<void()>& act) {
    try {
        act();
        return std::nullopt;
    } catch (const Failure& failure) {
        return failure;
    } catch (const wire::Garbled&) {
        worker().stop();
        return Failure{"crash", "Your code's answer arrived damaged."};
    }
}

}  // namespace grading
