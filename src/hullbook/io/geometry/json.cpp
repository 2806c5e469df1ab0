// Joins nlohmann's event parser to a Source at one end and to JsonPoints at the other.
#include "hullbook/io/geometry/json.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <iterator>
#include <nlohmann/json.hpp>

#include "hullbook/io/error.hpp"
#include "hullbook/io/geometry/arrays.hpp"
#include "hullbook/io/geometry/json_points.hpp"
#include "hullbook/io/number.hpp"
#include "hullbook/io/text.hpp"
#include "hullbook/io/text/scanner.hpp"

namespace hullbook::io {
namespace {

using Json = nlohmann::json;

/// Hands out the characters of a source, and notes the line of the last one taken.
struct CharacterIterator {
    using iterator_category = std::input_iterator_tag;
    using value_type = char;
    using difference_type = std::ptrdiff_t;
    using pointer = const char*;
    using reference = char;

    Source* source = nullptr;  // null marks the end
    std::size_t* line = nullptr;

    char operator*() const { return source->peek().front(); }
    CharacterIterator& operator++() {
        *line = source->line();
        source->skip(1);
        return *this;
    }
    bool operator==(const CharacterIterator& other) const { return at_end() == other.at_end(); }
    [[nodiscard]] bool at_end() const { return source == nullptr || source->peek().empty(); }
};

/// The cause in one of nlohmann's messages, without its own count of lines or its unbounded quote.
std::string_view cause_in(std::string_view message) {
    if (const std::size_t dash = message.find(" - "); dash != std::string_view::npos) {
        message.remove_prefix(dash + 3);
    }
    return message.substr(0, message.find("; last read"));
}

/// The events that nlohmann's parser asks for.
class Events {
public:
    Events(Source& source, JsonPoints& points) : source_(source), points_(points) {}

    void parse_one_value() {
        line_ = source_.line();
        Json::sax_parse(CharacterIterator{&source_, &line_}, CharacterIterator{}, this,
                        Json::input_format_t::json, /*strict=*/false, /*ignore_comments=*/true);
    }

    bool null() { return scalar("null"); }
    bool boolean(bool value) { return scalar(value ? "true" : "false"); }
    bool number_integer(Json::number_integer_t value) { return scalar(std::to_string(value)); }
    bool number_unsigned(Json::number_unsigned_t value) { return scalar(std::to_string(value)); }
    bool number_float(double /*value*/, const std::string& text) { return scalar(text); }
    bool string(const std::string& text) { return scalar(text); }
    static bool binary(const Json::binary_t& /*bytes*/) { return false; }  // JSON text has none
    bool start_object(std::size_t /*size*/) { return open(true); }
    bool start_array(std::size_t /*size*/) { return open(false); }
    bool end_object() { return end_array(); }

    bool end_array() {
        points_.close();
        return true;
    }

    bool key(const std::string& name) {
        points_.key(name, line_);
        return true;
    }

    bool parse_error(std::size_t /*position*/, const std::string& token,
                     const Json::exception& error) {
        constexpr int number_overflow = 406;
        if (error.id == number_overflow) {
            parse_finite(token, line_);
        }
        const std::string_view cause = cause_in(error.what());
        if (cause.find("UTF-8") != std::string_view::npos) {
            throw InputError(line_, "JSON must be in UTF-8, and this is not; save it as UTF-8");
        }
        if (cause.find("unexpected end") != std::string_view::npos) {
            throw InputError(line_, "the JSON ends too soon; check that it was copied in full");
        }
        // The parser stops at the first letter of NaN or Infinity, so look on to the whole word.
        const std::string near = token.substr(token.size() - std::min<std::size_t>(token.size(), 1))
                                     .append(first_line(source_.peek(64).substr(0, 64)));
        const std::string word(near.begin(), std::ranges::find_if_not(near, is_letter));
        if (is_number(word)) {
            parse_finite(word, line_);
        }
        throw InputError(line_,
                         fmt::format("invalid JSON ({}) near {}", printable(cause), excerpt(near)));
    }

private:
    bool scalar(std::string_view text) {
        points_.scalar(text, line_);
        return true;
    }

    bool open(bool is_object) {
        check_nesting(points_.depth() + 1, source_.limits(), line_);
        points_.open(is_object, line_);
        return true;
    }

    Source& source_;
    JsonPoints& points_;
    std::size_t line_ = 1;
};

}  // namespace

void read_json(Source& source, Collector& collector) {
    constexpr std::size_t lookahead = 4096;
    const auto next = [&] { return source.peek(lookahead).substr(0, lookahead); };
    JsonPoints points(collector);
    Events events(source, points);
    const std::function<void()> read_value = [&] { events.parse_one_value(); };
    skip_space(source);
    source.skip(assignment_length(next()));
    while (skip_space(source, ",;\x1E")) {  // a GeoJSON text sequence puts 0x1E before each value
        if (starts_list(next())) {
            read_list(source, points, read_value);
        } else if (next().starts_with('{')) {
            read_value();
        } else if (assignment_length(next()) > 0) {
            throw InputError(source.line(),
                             "this is a second named array; give just one, with a row for each "
                             "point, or for each constraint with its bound");
        } else {
            fail_expecting(source, "a JSON object or array");
        }
    }
}

}  // namespace hullbook::io
