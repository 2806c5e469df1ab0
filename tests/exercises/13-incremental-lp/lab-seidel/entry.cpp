// The worker, with this lab's points and its violation test.
#include "points.hpp"
#include "support/worker/constraints.hpp"

namespace {

using exercise::Handle;
using exercise::Point;
using seidel_lab::FirstTest;

/// The order of the student's work in the present call.
struct Work {
    std::vector<char> tested;
    std::vector<FirstTest> first_tests;
};

Work& work() {
    static Work only;
    return only;
}

std::vector<Handle> begin_work(const std::vector<double>& numbers) {
    std::vector<Handle> all = worker::hide_constraints(numbers);
    work() = {std::vector<char>(all.size()), {}};
    return all;
}

std::optional<Point> serve_line(const std::vector<double>& numbers) {
    std::vector<Handle> earlier = begin_work(numbers);
    const Handle line = earlier.back();
    earlier.pop_back();
    return exercise::solve_on_line(line, earlier);
}

std::optional<Point> serve_incremental(const std::vector<double>& numbers) {
    return exercise::incremental(begin_work(numbers));
}

std::vector<FirstTest> serve_seidel(const std::vector<double>& numbers) {
    const std::optional<Point> answer = exercise::seidel(begin_work(numbers));
    worker::returned(answer);
    work().first_tests.push_back({Handle(), answer});
    return work().first_tests;
}

}  // namespace

namespace exercise {

Point top() {
    return {};
}

Point best_on(Handle line) {
    worker::constraint(line);
    return {line, std::nullopt};
}

std::optional<Point> crossing(Handle line, Handle h) {
    if (hullbook::compare_normals(worker::constraint(line), worker::constraint(h)) == 0) {
        return std::nullopt;
    }
    return Point{line, h};
}

bool violates(Point v, Handle h) {
    if (!seidel_lab::names_a_point(worker::hidden_program(), v)) {
        throw std::invalid_argument(
            "`violates` was given a Point that did not come from `top`, `best_on` or `crossing`");
    }
    worker::count_question();
    const bool answer = seidel_lab::side(worker::hidden_program(), v, worker::constraint(h)) > 0;
    if (work().tested[h.index()] == 0) {
        work().tested[h.index()] = 1;
        work().first_tests.push_back({h, v});
    }
    if (!v.line) {
        worker::record("violates", {h}, answer,
                       answer ? "(0, M) violates {0}" : "(0, M) satisfies {0}");
    } else if (!v.other) {
        worker::record(
            "violates", {h, *v.line}, answer,
            answer ? "the best point on {1} violates {0}" : "the best point on {1} satisfies {0}");
    } else {
        worker::record("violates", {h, *v.line, *v.other}, answer,
                       answer ? "the crossing of {1} and {2} violates {0}"
                              : "the crossing of {1} and {2} satisfies {0}");
    }
    return answer;
}

}  // namespace exercise

int main() {
    return worker::serve_stages<serve_line, serve_incremental, serve_seidel>();
}
