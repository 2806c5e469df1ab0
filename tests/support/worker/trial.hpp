// Included before an answer under `./course try`, and only there. It lets handles be printed, and
// holds what src/course/marking/trying/markers.py writes round each test in a copy of the answer.
#pragma once

#include <iosfwd>
#include <utility>

#include "support/worker/trace.hpp"

namespace worker {

/// `(At(12, "same"), kernel.same(p, q))` has the value of the call, and traces its line.
class At {
public:
    At(int line, const char* name) {
        if (tracing()) {
            const Uncounted uncounted;
            write_event("enter", std::to_string(line) + ',' + json_text(name));
        }
    }
    At(const At&) = delete;
    At& operator=(const At&) = delete;

    ~At() {
        if (open_ && tracing()) {
            write_event("leave");
        }
    }

    template <typename Answer>
    Answer operator,(Answer&& answer) && {
        if (tracing()) {
            const Uncounted uncounted;
            write_event("leave", ValueWriter()(answer));
        }
        open_ = false;
        return std::forward<Answer>(answer);
    }

private:
    bool open_ = true;
};

/// Passes on an argument of one of an exercise's own tests.
template <typename T>
T&& argument(int position, T&& value) {
    if (tracing()) {
        const Uncounted uncounted;
        write_event("argument", std::to_string(position) + ',' + ValueWriter()(value));
    }
    return std::forward<T>(value);
}

/// The kernel's tests of plain points, traced.
namespace plain {

template <typename Point, std::size_t count>
hullbook::Sign traced(const char* name, const std::array<Point, count>& points,
                      hullbook::Sign answer) {
    if (tracing()) {
        const Uncounted uncounted;
        write_event("test", json_text(name) + ',' + ValueWriter()(points) + ',' +
                                ValueWriter()(answer) + ",\"\"");
    }
    return answer;
}

inline hullbook::Sign orientation(const hullbook::Point2& p, const hullbook::Point2& q,
                                  const hullbook::Point2& r) {
    return traced("orientation", std::array{p, q, r}, hullbook::orientation(p, q, r));
}

/// A template, so that it is found only if the answer includes kernel/space.hpp.
template <typename Point = hullbook::Point3>
hullbook::Sign orientation(const Point& a, const Point& b, const Point& c, const Point& p) {
    return traced("orientation", std::array{a, b, c, p}, compare_heights(a, b, c, p, a));
}

inline hullbook::Sign compare_xy(const hullbook::Point2& p, const hullbook::Point2& q) {
    return traced("compare_xy", std::array{p, q}, hullbook::compare_xy(p, q));
}

}  // namespace plain

template <typename T>
concept Place = std::is_same_v<T, exercise::Handle> || std::is_same_v<T, hullbook::Point2> ||
    std::is_same_v<T, hullbook::Point3>;

template <typename T>
concept Places = Place<std::remove_cv_t<typename T::value_type>> && requires(const T& range) {
    range.begin();
};

/// A template, so that an operator that the student has written takes precedence.
template <typename Traits, typename T>
std::basic_ostream<char, Traits>& operator<<(std::basic_ostream<char, Traits>& out,
                                             const T& value) requires(Place<T> || Places<T>) {
    const Uncounted uncounted;
    if constexpr (std::is_same_v<T, exercise::Handle>) {
        return out << handle_text(value);
    } else if constexpr (std::is_same_v<T, hullbook::Point2>) {
        return out << hullbook::to_text(value);
    } else if constexpr (std::is_same_v<T, hullbook::Point3>) {
        return out << hullbook::point_text(std::array{value.x, value.y, value.z});
    } else {
        const char* gap = "";
        out << '[';
        for (const auto& item : value) {
            out << std::exchange(gap, " ") << item;
        }
        return out << ']';
    }
}

}  // namespace worker

namespace exercise {
using worker::operator<<;
}

namespace hullbook {
using worker::operator<<;
}
