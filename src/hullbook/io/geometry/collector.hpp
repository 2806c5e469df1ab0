/// \file
/// Where every reader delivers its points.
#pragma once

#include <cmath>
#include <cstdint>
#include <span>
#include <string>
#include <string_view>
#include <vector>

#include "hullbook/io/geometry/names.hpp"
#include "hullbook/io/options.hpp"
#include "hullbook/io/source.hpp"

namespace hullbook::io {

/// Counts points against the limit and passes them on. It also makes points out of positions:
/// the bare lists of numbers found in WKT, JSON and tuples.
///
/// A reader of text gets each number of a record from number(), in order, and then adds the record.
/// So the choices about missing values and decimals are made here, for all formats.
class Collector {
public:
    /// Collects the points of `source`. All the arguments must outlive the collector.
    Collector(Source& source, const ReadOptions& options, const Subject& subject,
              const RecordSink& sink);

    /// The next number of the record being read. NaN stands for one that is missing, if such
    /// records are left out. For a program it may be infinite, which add() judges.
    /// \throws InputError on the given line for any other text that is not a finite number.
    double number(std::string_view text, std::size_t line, char decimal_mark = '.');

    /// The same, but the text may also be a fraction such as `-1/3`.
    double rational(std::string_view text, std::size_t line);

    /// Turns round the sign of number i of the record being read.
    void negate(std::span<double> numbers, std::size_t i);

    /// Adds a record found on the given line.
    /// \throws InputError if it is not as long as the first, or is one too many.
    void add(std::span<const double> numbers, std::size_t line);

    /// Adds the record at a position. Unless the user chose otherwise, that is its first
    /// `coordinates` numbers.
    void add_position(std::span<const double> numbers, std::size_t coordinates, std::size_t line);

    /// Passes over a record that is missing as a whole.
    /// \throws InputError on the given line, unless such records are left out.
    void add_missing(std::size_t line);

    /// What is being read.
    [[nodiscard]] const Subject& subject() const { return subject_; }

    /// Says that positions come from the given column of a table, counted from 0, so that the
    /// first of the user's columns is spent.
    void enter_column(std::size_t column);

    /// The user's choice of columns, which may be empty.
    [[nodiscard]] std::span<const std::string> columns() const { return columns_; }

    /// How many points have been added or left out.
    [[nodiscard]] std::size_t count() const { return count_; }

    /// Whether records with a missing value are left out.
    [[nodiscard]] bool skips_missing() const { return options_.skip_missing; }

    /// Whether the caller wants the numbers as typed, so that no reader may go round number().
    [[nodiscard]] bool wants_typed() const { return wants_typed_; }

    /// Says that this format means its numbers as typed.
    void means_typed();

    /// Says that this coordinate of each point is a longitude.
    void watch_longitude(std::size_t axis) { longitude_ = axis; }

    /// The same for the first of these columns that is named as one.
    void watch_longitude(const Names& names, const Columns& taken);

    /// Tells the user something about the reading. Only the first note on a topic is passed on.
    void note(std::string_view topic, const std::string& words);

    /// Gives the notes that need the whole input.
    void finish();

private:
    void keep(std::string_view text, double value, std::size_t line);
    void add_unusual(std::span<const double> numbers, std::size_t line);
    void deliver(std::span<const double> numbers, std::size_t line);
    void count_one(std::size_t line);

    Source& source_;
    ReadOptions options_;
    const Subject& subject_;
    const RecordSink& sink_;
    std::span<const std::string> columns_;
    std::string example_ = "1,2";  // what to offer as --columns
    Columns chosen_;
    std::vector<double> record_;
    std::vector<std::string> typed_;  // of the record being read
    std::vector<std::string> topics_;
    bool wants_typed_;
    std::size_t longitude_ = SIZE_MAX;
    double west_ = HUGE_VAL;
    double east_ = -HUGE_VAL;
    std::size_t width_ = 0;
    std::size_t chosen_for_size_ = 0;
    std::size_t count_ = 0;
    std::size_t left_out_ = 0;
};

/// Takes the next word of the source as the collector's next number.
/// \throws InputError if it is none.
double take_number(Source& source, Collector& collector);

/// Appends a number to a position.
/// \throws InputError on the given line if that makes it too long to be a point.
void extend_position(std::vector<double>& numbers, double number, std::size_t line);

}  // namespace hullbook::io
