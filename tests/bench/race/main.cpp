// racer REPORT KIND COUNT SIZE SEED ROUNDS SECONDS
//
// Races the student's hull against the steps of chapter 23. Each round has fresh points. REPORT
// gets the name of the vector instructions, and then a line for each run: the runner, the outcome,
// the processor's and the clock's milliseconds, and any detail. It ends at the first run that
// fails.
#include <algorithm>
#include <fstream>
#include <iostream>
#include <stdexcept>

#include "23-making-it-fast/my-hull/task.hpp"
#include "bench/steps.hpp"
#include "heat.hpp"

void exercise::todo() {
    throw std::logic_error("it called todo()");
}

int main(int count, char** words) {
    if (count != 8) {
        std::cerr << "This program is run by ./course race.\n";
        return 2;
    }
    const std::string_view kind = words[2];
    const auto number = [&](int place) { return std::stoull(words[place]); };
    std::vector<std::pair<std::string_view, race::Runner>> runners{{"yours", exercise::my_hull}};
    for (const bench::Step& step : bench::all_steps) {
        runners.emplace_back(step.name, [&step](const race::Points& points) {
            hullbook::Index sorted = 0;
            return step.hull(points, sorted);
        });
    }
    runners.resize(kind == "hostile" ? 1 : runners.size());

    std::ofstream report(words[1]);
    report << hullbook::fast::instruction_sets().front() << std::endl;
    for (std::uint64_t round = 0; round < number(6); ++round) {
        const race::Sets sets = race::make_sets(kind, number(3), number(4), number(5) + round);
        std::vector<race::Hull> hulls(sets.size());
        std::ranges::transform(sets, hulls.begin(), [](const race::Points& points) {
            return hullbook::convex_hull(points).vertices;
        });
        for (const auto& [name, runner] : runners) {
            race::Heat heat = race::run_heat(runner, sets, hulls, std::stoi(words[7]));
            std::ranges::replace(heat.detail, '\n', ' ');
            report << name << '\t' << heat.outcome << '\t' << heat.processor_ms << '\t'
                   << heat.clock_ms << '\t' << heat.detail << std::endl;
            if (heat.outcome != "timed") {
                return 0;
            }
        }
    }
}
