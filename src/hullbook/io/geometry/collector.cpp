#include "hullbook/io/geometry/collector.hpp"

#include <fmt/format.h>

#include <algorithm>
#include <utility>

#include "hullbook/io/error.hpp"
#include "hullbook/io/number.hpp"
#include "hullbook/io/text.hpp"
#include "hullbook/io/text/scanner.hpp"
#include "hullbook/io/typed.hpp"

namespace hullbook::io {
namespace {

constexpr std::string_view skip_advice = "; --skip-missing leaves out all such";

bool is_finite_number(double x) {
    return std::isfinite(x);
}

}  // namespace

Collector::Collector(Source& source, const ReadOptions& options, const Subject& subject,
                     const RecordSink& sink)
    : source_(source),
      options_(options),
      subject_(subject),
      sink_(sink),
      columns_(options.columns),
      // A program of doubles is compared with the one that was typed.
      wants_typed_(options.on_typed &&
                   (options.numbers == Numbers::decimal || !subject.geometric)) {}

void Collector::means_typed() {
    if (options_.numbers == Numbers::by_format) {
        options_.numbers = Numbers::decimal;
        wants_typed_ = options_.on_typed != nullptr;
    }
}

double Collector::number(std::string_view text, std::size_t line, char decimal_mark) {
    const std::optional<double> value = parse_number(text, decimal_mark);
    if (value && std::isfinite(*value)) {
        keep(text, *value, line);
        return *value;
    }
    const bool missing = is_missing(text);
    const std::optional<double> infinity = subject_.geometric ? std::nullopt : infinity_in(text);
    if (infinity || (missing && skips_missing())) {
        keep("", 0, line);
        return infinity.value_or(NAN);
    }
    if (!subject_.geometric && (text.empty() || text == "-")) {
        throw InputError(line,
                         "a field is empty; write 0 for a variable that is not in the row, and "
                         "remove a row that is the objective. --skip-missing leaves out the whole "
                         "constraint, and so solves another program");
    }
    throw InputError(line, fault_in_number(text, decimal_mark).append(missing ? skip_advice : ""));
}

double Collector::rational(std::string_view text, std::size_t line) {
    if (text.find('/') == std::string_view::npos) {
        return number(text, line);
    }
    const double value = parse_fraction(text, line);
    keep(text, value, line);
    return value;
}

void Collector::keep(std::string_view text, double value, std::size_t line) {
    if (wants_typed_) {
        if (options_.numbers == Numbers::decimal) {
            require_few_places(text, value, line);
        }
        typed_.emplace_back(text);
    }
}

void Collector::watch_longitude(const Names& names, const Columns& taken) {
    const auto found = std::ranges::find_if(
        taken, [&](std::size_t column) { return names_longitude(names[column]); });
    if (found != taken.end() && subject_.geometric) {
        watch_longitude(static_cast<std::size_t>(found - taken.begin()));
    }
}

void Collector::negate(std::span<double> numbers, std::size_t i) {
    numbers[i] = -numbers[i];
    if (!typed_.empty()) {
        typed_[i] = negated(typed_[i]);
    }
}

void Collector::count_one(std::size_t line) {
    if (++count_ > source_.limits().points) {
        throw InputError(
            line,
            fmt::format(
                "there are more {}s than the limit of {}{}", subject_.noun, source_.limits().points,
                subject_.geometric ? "; split them, and take the hull of the parts' hulls" : ""));
    }
    source_.mark_progress();
}

void Collector::add(std::span<const double> numbers, std::size_t line) {
    if (std::ranges::all_of(numbers, is_finite_number)) {
        deliver(numbers, line);
    } else {
        add_unusual(numbers, line);
    }
}

void Collector::deliver(std::span<const double> numbers, std::size_t line) {
    count_one(line);
    width_ = width_ == 0 ? numbers.size() : width_;
    if (numbers.size() != width_) {
        throw InputError(line, fmt::format("this {0} has {1} numbers, and the first {0} has {2}; "
                                           "give them all as many{3}",
                                           subject_.noun, numbers.size(), width_,
                                           subject_.geometric ? ", or choose with --columns" : ""));
    }
    if (longitude_ < width_) {
        west_ = std::min(west_, numbers[longitude_]);
        east_ = std::max(east_, numbers[longitude_]);
    }
    if (!typed_.empty()) {
        options_.on_typed(typed_);
        typed_.clear();
    }
    sink_(numbers, line);
}

/// A row whose bound is infinite becomes 0 <= 1, so that the others keep their numbers.
void Collector::add_unusual(std::span<const double> numbers, std::size_t line) {
    if (std::ranges::any_of(numbers, [](double x) { return std::isnan(x); })) {
        add_missing(line);
        return;
    }
    if (subject_.geometric || !std::all_of(numbers.begin(), numbers.end() - 1, is_finite_number)) {
        throw InputError(
            line, fmt::format("{} number {} has a {} that is not finite; correct it", subject_.noun,
                              count_ + 1, subject_.geometric ? "coordinate" : "coefficient"));
    }
    if (numbers.back() < 0) {
        throw InputError(line, "no point meets this infinite bound; check its sign");
    }
    std::vector<double> always(numbers.size());
    always.back() = 1;
    if (!typed_.empty()) {
        std::ranges::fill(typed_, "");
        typed_.back() = to_text(1.0);
    }
    deliver(always, line);
}

void Collector::add_missing(std::size_t line) {
    if (!skips_missing()) {
        throw InputError(line, fmt::format("{} number {} has a missing value, NaN or null{}",
                                           subject_.noun, count_ + 1, skip_advice));
    }
    count_one(line);
    ++left_out_;
    typed_.clear();
}

void Collector::note(std::string_view topic, const std::string& words) {
    if (options_.on_note && !is_among(topic, topics_)) {
        topics_.emplace_back(topic);
        options_.on_note(words);
    }
}

void Collector::finish() {
    if (left_out_ > 0) {
        note("missing",
             fmt::format("left out {} row{} with a missing value, of {}; indices count "
                         "only the others{}",
                         left_out_, left_out_ == 1 ? "" : "s", count_,
                         left_out_ == count_
                             ? ". If a whole column is empty, name the others with --columns"
                             : ""));
    }
    if (east_ - west_ > 180 && west_ >= -180 && east_ <= 360) {
        note(
            "longitude",
            fmt::format("warning: the longitudes run from {} to {}, over more than 180 degrees, "
                        "and are taken as plane coordinates; if the points lie on both sides of "
                        "{}",
                        to_text(west_), to_text(east_),
                        west_ < 0 ? "longitude 180 (the antimeridian), add 360 to the negative ones"
                                  : "longitude 0, take 360 from those above 180"));
    }
}

void Collector::add_position(std::span<const double> numbers, std::size_t coordinates,
                             std::size_t line) {
    if (numbers.size() == 1 && std::isnan(numbers[0])) {
        add_missing(line);
        return;
    }
    if (numbers.size() < 2) {
        throw InputError(
            line, fmt::format("a {} needs 2 {}, but this one has {}; complete it or "
                              "remove it",
                              subject_.noun, subject_.geometric ? "coordinates" : "numbers or more",
                              numbers.size()));
    }
    if (columns_.empty()) {
        if (coordinates > subject_.most) {
            throw InputError(line, fmt::format("this {} has {} numbers, and {}{}", subject_.noun,
                                               coordinates, subject_.limit,
                                               advice_on_width(subject_, coordinates, example_)));
        }
        typed_.resize(std::min(typed_.size(), coordinates));
        add(numbers.first(coordinates), line);
        return;
    }
    if (chosen_for_size_ != numbers.size()) {
        Names names{"x", "y", "z"};
        names.resize(numbers.size());
        chosen_ = find_columns(names, columns_, subject_, line);
        chosen_for_size_ = numbers.size();
    }
    record_.clear();
    for (const std::size_t column : chosen_) {
        record_.push_back(numbers[column]);
    }
    if (!typed_.empty()) {
        const std::vector<std::string> all = std::exchange(typed_, {});
        for (const std::size_t column : chosen_) {
            typed_.push_back(all[column]);
        }
    }
    add(record_, line);
}

void Collector::enter_column(std::size_t column) {
    columns_ = columns_.subspan(columns_.empty() ? 0 : 1);
    example_ = fmt::format("{},x,y", column + 1);
}

double take_number(Source& source, Collector& collector) {
    const std::string_view word = next_word(source);
    if (word.empty()) {
        fail_expecting(source, "a number");
    }
    const double number = collector.number(word, source.line());
    source.skip(word.size());
    return number;
}

void extend_position(std::vector<double>& numbers, double number, std::size_t line) {
    constexpr std::size_t longest = 1000;
    if (numbers.size() == longest) {
        throw InputError(line, fmt::format("a point has more than {} coordinates; give each "
                                           "point brackets of its own, or transpose the array",
                                           longest));
    }
    numbers.push_back(number);
}

}  // namespace hullbook::io
