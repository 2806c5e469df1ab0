#include "support/worker/stages.hpp"
#include "task.hpp"

namespace {

using exercise::Exact;
using exercise::Point2;

/// An Exact cannot be sent as it is, so it goes as a sum of terms x times 2^y. Each term takes 53
/// bits, and a determinant has at most 4,199.
std::vector<Point2> determinant_in_terms(Point2 p, Point2 q, Point2 r) {
    Exact rest = exercise::determinant(p, q, r);
    worker::returned(rest.to_double());
    std::vector<Point2> terms;
    while (rest.sign() != 0 && terms.size() < 100) {
        const int exponent = rest.magnitude();
        terms.push_back({rest.scaled(-exponent).to_double(), static_cast<double>(exponent)});
        rest -= Exact(terms.back().x).scaled(exponent);
    }
    return terms;
}

}  // namespace

int main() {
    using namespace exercise;
    return worker::serve_stages<determinant_in_terms, filter, turn>();
}
