#include "support/grading/labs/lab.hpp"

#include <algorithm>
#include <cstdlib>
#include <fstream>
#include <map>

#include "support/grading/report.hpp"

namespace grading {
namespace {

constexpr Index most_examined = 60;

/// The stages that have been given cases, by name.
std::map<std::string, const Stage*>& known_stages() {
    static std::map<std::string, const Stage*> stages;
    return stages;
}

/// A lab's case begins with a label that names its stage.
Case labelled(const Stage& stage, Case input) {
    known_stages()[stage.name] = &stage;
    input.parts.insert(input.parts.begin(), Part{stage.name, {"label", 1, false}, {}});
    return input;
}

Case unlabelled(Case input) {
    input.parts.erase(input.parts.begin());
    return input;
}

const Stage& stage_of(const Case& input) {
    return *known_stages().at(input.parts.front().name);
}

/// The one Task of every lab, which hands each case to its stage.
const Task any_stage{
    .valid = [](const Case& input) { return stage_of(input).task.valid(unlabelled(input)); },
    .judge = [](const Case& input) { return stage_of(input).task.judge(unlabelled(input)); },
    .received =
        [](const Case& input) {
            const auto received = stage_of(input).task.received;
            return received != nullptr ? received(unlabelled(input)) : std::vector<Part>{};
        },
    .kept = [](const Case& input) { return stage_of(input).general(unlabelled(input)); }};

Budget budget_of(const Stage& stage, const Case& input) {
    return stage.budget ? stage.budget(input) : Budget{};
}

void grade_labelled(const Cases& cases) {
    grade(any_stage, cases,
          [](const Case& input) { return budget_of(stage_of(input), unlabelled(input)); });
}

/// Whether p keeps the points in general position.
bool can_join(const Points& points, const Point2& p) {
    for (Index i = 0; i < points.size(); ++i) {
        if (points[i].x == p.x || points[i].y == p.y) {
            return false;
        }
        for (Index j = 0; j < i; ++j) {
            if (orientation(points[i], points[j], p) == 0) {
                return false;
            }
        }
    }
    return true;
}

}  // namespace

bool in_general_position(const Case& input) {
    Points all;
    for (const Part& part : input.parts) {
        const Points own = part.shape.width == 2 ? Case{part}.points(part.name) : Points{};
        if (own.size() > most_examined) {
            return true;
        }
        // A point may appear again in a later part, as a vertex of a hull does among the points.
        const Points earlier = all;
        for (const Point2& p : own) {
            if (std::ranges::find(earlier, p) == earlier.end()) {
                if (!can_join(all, p)) {
                    return false;
                }
                all.push_back(p);
            }
        }
    }
    return true;
}

Points general_points(Random& random, Index count) {
    Points points;
    for (int side = 5 + 3 * static_cast<int>(count); points.size() < count;) {
        const Point2 p = samples::on_grid(random, 1, side).front();
        if (can_join(points, p)) {
            points.push_back(p);
        } else {
            ++side;
        }
    }
    return points;
}

void grade_stage(const Stage& stage, const Case& example, const std::vector<Cases>& cases) {
    Cases all{labelled(stage, example)};
    all.front().example = true;
    for (const Cases& some : cases) {
        for (const Case& input : some) {
            all.push_back(labelled(stage, input));
        }
    }
    grade_labelled(all);
}

void grade_rounds(const std::vector<Round>& rounds) {
    Cases all;
    for (const Round& round : rounds) {
        for (const Case& input : round.cases) {
            all.push_back(labelled(round.stage, input));
        }
    }
    grade_labelled(all);
}

void wrong_method(const std::string& words) {
    throw Failure{"budget", words};
}

Cost cost_of(const Stage& stage, const Case& input) {
    worker().limits = {.milliseconds = 10'000};
    REQUIRE(stage.task.valid(input));
    REQUIRE_FALSE(stage.task.judge(input).has_value());
    return worker().cost;
}

void report_counts(const std::string& counted, const std::string& bound,
                   const std::vector<Plot>& plots) {
    using std::to_string;
    std::string json;
    for (const Plot& plot : plots) {
        std::string rows;
        for (const auto& [size, yours, book, most] : plot.counts) {
            rows += (rows.empty() ? "[" : ",[") + to_string(size) + ',' + to_string(yours) + ',' +
                    to_string(book) + ',' + to_string(most) + ']';
        }
        json += (json.empty() ? "{\"against\":" : ",{\"against\":") + json_string(plot.against) +
                ",\"fixed\":" + json_string(plot.fixed) + ",\"counts\":[" + rows + "]}";
    }
    const char* path = std::getenv("HULLBOOK_REPORT");
    std::ofstream(path != nullptr ? path : "/dev/stdout")
        << "{\"counted\":" + json_string(counted) + ",\"bound\":" + json_string(bound) +
               ",\"plots\":[" + json + "]}";
}

}  // namespace grading
