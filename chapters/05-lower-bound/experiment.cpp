// Runs the reduction and the games of the chapter on the lower bound.
//   sort T...      the numbers as sort_by_hull orders them
//   halve N I J... the intervals of N numbers after each comparison of a pair I, J
//   game N         what the algorithms of chapters 3 and 4 ask the adversary about N points
#include <nlohmann/json.hpp>
#include <stdexcept>
#include <string>
#include <vector>

#include "../program.hpp"
#include "hullbook/planar/adversary.hpp"
#include "hullbook/planar/gift_wrap.hpp"
#include "hullbook/planar/graham.hpp"
#include "hullbook/planar/monotone_chain.hpp"
#include "hullbook/planar/sort_by_hull.hpp"

namespace {

using namespace hullbook;
using nlohmann::json;
using Words = std::vector<std::string>;

json sort_words(const Words& words) {
    std::vector<double> numbers;
    for (Index k = 1; k < words.size(); ++k) {
        numbers.push_back(std::stod(words[k]));
    }
    return sort_by_hull(numbers);
}

json halve(const Words& words) {
    Halver halver(std::stoul(words[1]));
    json steps = json::array();
    for (Index k = 2; k + 1 < words.size(); k += 2) {
        const Sign answer = halver.compare(std::stoul(words[k]), std::stoul(words[k + 1]));
        steps.push_back({{"answer", answer}, {"intervals", halver.intervals()}});
    }
    return steps;
}

json play(Index n, const auto& algorithm) {
    Halver halver(n);
    std::uint64_t questions = 0;
    algorithm(AdversaryKernel(halver, questions), make_sites(std::vector<Point2>(n)));
    Index halvings = 0;
    for (const std::string& interval : halver.intervals()) {
        halvings += interval.size();
    }
    std::vector<double> witness;
    for (const Point2& point : halver.witness()) {
        witness.push_back(point.x);
    }
    return {{"questions", questions}, {"halvings", halvings}, {"witness", witness}};
}

json game(Index n) {
    return {{"gift-wrap", play(n, gift_wrap<AdversaryKernel>)},
            {"graham", play(n, graham_scan<AdversaryKernel>)},
            {"monotone-chain", play(n, monotone_chain<AdversaryKernel>)}};
}

json run(const Words& words) {
    if (!words.empty() && words[0] == "sort") {
        return sort_words(words);
    }
    if (words.size() >= 2 && words[0] == "halve") {
        return halve(words);
    }
    if (words.size() == 2 && words[0] == "game") {
        return game(std::stoul(words[1]));
    }
    throw std::invalid_argument("expected: sort T... | halve N I J... | game N");
}

}  // namespace

int main(int argc, char** argv) {
    return hullbook::print_result(run, {argv + 1, argv + argc});
}
