// What the tests of the readers share: text in, and points or a message out.
#pragma once

#include <initializer_list>
#include <sstream>
#include <string>
#include <vector>

#include "hullbook/io/read.hpp"
#include "support/catch.hpp"

namespace hullbook::io::test {

/// The points of the text, as "(1, 2)(3, 4)", or its refusal, as "line 3: cause".
inline std::string outcome(const std::string& text, const ReadOptions& options = {}) {
    std::istringstream input(text);
    try {
        std::string points;
        for (const Point2& point : read_points(input, options)) {
            points += to_text(point);
        }
        return points;
    } catch (const InputError& error) {
        return "line " + std::to_string(error.line()) + ": " + error.what();
    }
}

/// The same for points of any dimension, and then each note after " | ".
inline std::string told(const std::string& text, const ReadOptions& chosen = {}) {
    std::istringstream input(text);
    std::string points;
    std::string notes;
    ReadOptions options = chosen;
    options.on_note = [&](const std::string& words) { notes += " | " + words; };
    try {
        read_coordinates(
            input, options, any_points,
            [&](std::span<const double> point, std::size_t) { points += point_text(point); });
        return points + notes;
    } catch (const InputError& error) {
        return "line " + std::to_string(error.line()) + ": " + error.what();
    }
}

/// Checks that each text gives the points, and a note with the words, or none if there are none.
inline void check_told(const std::string& points, const std::string& words,
                       std::initializer_list<std::string> texts, const ReadOptions& options = {}) {
    for (const std::string& text : texts) {
        const std::string result = told(text, options);
        INFO(printable(text.substr(0, 200)) << "\ngave: " << result);
        CHECK(result.substr(0, result.find(" | ")) == points);
        CHECK((words.empty() ? result == points : result.find(words) != std::string::npos));
    }
}

/// Checks that each text gives the points.
inline void check_all_give(const std::string& points, std::initializer_list<std::string> texts,
                           const ReadOptions& options = {}) {
    for (const std::string& text : texts) {
        INFO(printable(text.substr(0, 200)));
        CHECK(outcome(text, options) == points);
    }
}

/// Text that must be refused on a line, with a message that contains some words.
struct Refusal {
    std::string text;
    int line;
    std::string words;
    std::vector<std::string> columns{};
};

/// Checks each refusal, by a reader that words it as `outcome` does.
inline void check_refused(std::initializer_list<Refusal> refusals, const Limits& limits = {},
                          decltype(outcome) read = outcome) {
    for (const auto& [text, line, words, columns] : refusals) {
        const std::string message = read(text, {columns, limits});
        INFO(printable(text.substr(0, 200)) << "\ngave: " << message << "\nwanted: " << words);
        CHECK((message.starts_with("line " + std::to_string(line) + ": ") &&
               message.find(words) != std::string::npos));
    }
}

/// The text, several times over.
inline std::string repeated(const std::string& text, std::size_t times) {
    std::string result;
    while (times-- > 0) {
        result += text;
    }
    return result;
}

/// The points that most samples spell.
inline const std::string two_points = "(1.5, -2)(3, 4)";

}  // namespace hullbook::io::test
