// Reading and judging the kinds of answer that many exercises share.
#include "hullbook/planar/check.hpp"
#include "support/grading/grading.hpp"

namespace grading {

Handles handles(Index count, Index first) {
    Handles all;
    for (Index i = 0; i < count; ++i) {
        all.emplace_back(first + i);
    }
    return all;
}

Point2 reveal(const Points& hidden, Handle handle) {
    if (handle.index() >= hidden.size()) {
        throw Failure{"wrong", "You returned a Handle that stands for no point."};
    }
    return hidden[handle.index()];
}

Points reveal(const Points& hidden, const Handles& answer) {
    Points revealed;
    for (const Handle handle : answer) {
        revealed.push_back(reveal(hidden, handle));
    }
    return revealed;
}

std::string to_text(const Points& list) {
    constexpr Index shown = 12;
    std::string text = list.empty() ? "nothing" : "";
    for (Index i = 0; i < list.size() && i < shown; ++i) {
        text.append(i > 0 ? " " : "").append(to_text(list[i]));
    }
    return list.size() > shown ? text + " ..." : text;
}

Verdict judge_hull(const Points& hidden, const Handles& answer) {
    const Points corners = reveal(hidden, answer);
    std::vector<Index> vertices;
    for (const Handle handle : answer) {
        vertices.push_back(handle.index());
    }
    const auto fault = hullbook::check_hull(hidden, vertices);
    // That kind of fault is reported only when there is no other.
    if (!fault || fault->kind == hullbook::HullFault::Kind::not_lowest_index) {
        return std::nullopt;
    }
    std::string words = fault->message;  // in which the library says "corner"
    if (const auto at = words.find("corner"); at != std::string::npos) {
        words.replace(at, std::string_view("corner").size(), "vertex");
    }
    return Mistake{"You returned " + to_text(corners) + ". " + words,
                   {polygon("your hull", corners)},
                   {polygon("the hull", samples::corners_of(hidden))},
                   {point("the fault", hidden[fault->witness.front()])}};
}

}  // namespace grading
