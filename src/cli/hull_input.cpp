#include "cli/hull_input.hpp"

#include <fmt/format.h>
#include <unistd.h>

#include <chrono>

#include "cli/input.hpp"
#include "cli/sentinels.hpp"
#include "hullbook/io/read.hpp"
#include "hullbook/io/text.hpp"
#include "hullbook/spatial/hull.hpp"

namespace hullbook::cli {
namespace {

constexpr io::Limits held_limits;
constexpr io::Limits streamed_limits{.bytes = std::uint64_t{256} << 30, .points = 4'000'000'000};

/// One line on a terminal, which is rewritten while points are read, and then wiped.
class Progress {
public:
    explicit Progress(std::ostream& notes) : notes_(notes) {}
    Progress(const Progress&) = delete;
    Progress& operator=(const Progress&) = delete;
    ~Progress() { notes_ << (shown_ ? "\r\x1B[K" : "") << std::flush; }

    void count_point() {
        if (++points_ % (1 << 16) == 0 && wanted_ && Clock::now() >= due_) {
            notes_ << fmt::format("\r{:.1f} million points read",
                                  static_cast<double>(points_) / 1e6)
                   << std::flush;
            due_ = Clock::now() + pause;
            shown_ = true;
        }
    }

    [[nodiscard]] Index points() const { return points_; }

private:
    using Clock = std::chrono::steady_clock;
    static constexpr std::chrono::milliseconds pause{250};

    std::ostream& notes_;
    bool wanted_ = isatty(STDERR_FILENO) != 0;
    bool shown_ = false;
    Index points_ = 0;
    Clock::time_point due_ = Clock::now() + pause;
};

void require_room(Index held, std::string_view what, std::size_t line) {
    if (held > held_limits.points) {
        throw io::InputError(
            line, fmt::format("there are more {} than the limit of {}; split the points", what,
                              held_limits.points));
    }
}

}  // namespace

PointCloud read_hull_input(const HullArguments& arguments, HullStream& stream, std::ostream& notes,
                           io::TypedRows* numerals) {
    const std::string name = io::lower(arguments.file);
    const auto is_called = [&](std::initializer_list<std::string_view> endings) {
        return std::ranges::any_of(endings,
                                   [&](std::string_view ending) { return name.ends_with(ending); });
    };
    const bool is_scan = is_called({".xyz", ".xyzn", ".xyzrgb"});
    bool may_stream = arguments.algorithm == "auto" && !arguments.boundary && !arguments.stats &&
                      arguments.format != "svg";
    io::ReadOptions options =
        read_options(arguments.file, arguments.columns, arguments.reading, notes);
    options.limits =
        may_stream && options.numbers != io::Numbers::decimal ? streamed_limits : held_limits;
    if (numerals != nullptr) {
        options.on_typed = [&](std::span<const std::string> point) {
            may_stream = false;
            numerals->add(point);
        };
    }

    Progress progress(notes);
    Sentinels sentinels;
    Index dimension = 2;
    std::vector<double> coordinates;
    const auto take = [&](std::span<const double> point, std::size_t line) {
        progress.count_point();
        sentinels.see(point, line);
        if (may_stream && point.size() == 2) {
            stream.add({point[0], point[1]});
            require_room(stream.corners_held(), "corners", line);
            return;
        }
        if (coordinates.empty()) {
            check_file_size(arguments.file, held_limits);
        }
        require_room(progress.points(), "points", line);
        dimension = point.size();
        coordinates.insert(coordinates.end(), point.begin(), point.end());
    };
    const auto read = [&](std::istream& input) {
        io::read_coordinates(input, options, is_scan ? io::scanned_points : io::any_points, take);
    };
    with_input(arguments.file, read, options.limits);

    if (const std::string warning = sentinels.warning(); !warning.empty()) {
        tell(notes, arguments.file, warning);
    }
    if (progress.points() == 1 && dimension >= 6 && arguments.columns.empty()) {
        tell(notes, arguments.file,
             fmt::format("warning: took the {} numbers as one point; if they are x, y, x, y and so "
                         "on, give each point a line or brackets of its own",
                         dimension));
    }
    if (const Index n = progress.points();
        (n == 2 || n == 3) && dimension > n + 1 && arguments.columns.empty()) {
        tell(notes, arguments.file,
             fmt::format("warning: took the {} rows as points in {}D; if each row is one "
                         "coordinate of all the points, transpose the data",
                         n, dimension));
    }

    // With no points, the file's name and the algorithm are all there is to go by.
    if (progress.points() == 0 &&
        (!has_name(planar_algorithms(), arguments.algorithm) ||
         ((is_scan || is_called({".off", ".obj", ".ply", ".stl", ".pcd"})) &&
          has_name(spatial_algorithms(), arguments.algorithm)))) {
        dimension = 3;
    }
    return {dimension, std::move(coordinates)};
}

}  // namespace hullbook::cli
