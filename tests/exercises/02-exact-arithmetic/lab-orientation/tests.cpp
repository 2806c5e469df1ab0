#include <algorithm>
#include <cfloat>
#include <cmath>
#include <utility>

#include "support/grading/inputs/variants.hpp"
#include "support/grading/labs/lab.hpp"
#include "task.hpp"

namespace {

using namespace grading;
using hullbook::Exact;

/// entry.cpp sends an Exact as a sum of terms x times 2^y.
constexpr StudentStage<0, Points(Point2, Point2, Point2)> student_determinant;
constexpr StudentStage<1, decltype(exercise::filter)> student_filter;
constexpr StudentStage<2, decltype(exercise::turn)> student_turn;

Case triple(const Points& three) {
    return {point("p", three[0]), point("q", three[1]), point("r", three[2])};
}

/// The points of a case, and the two true products.
struct Triple {
    explicit Triple(const Case& input)
        : p(input.point("p")),
          q(input.point("q")),
          r(input.point("r")),
          left((Exact(q.x) - p.x) * (Exact(r.y) - p.y)),
          right((Exact(q.y) - p.y) * (Exact(r.x) - p.x)),
          value(left - right) {}

    /// Whether each coordinate is 0, or has a size in this range.
    [[nodiscard]] bool within(double least, double most) const {
        return std::ranges::all_of(std::array{p.x, p.y, q.x, q.y, r.x, r.y}, [&](double x) {
            return x == 0 || (std::abs(x) >= least && std::abs(x) <= most);
        });
    }

    /// The statement's definition.
    [[nodiscard]] bool clear() const {
        const auto size = [](const Exact& x) { return x.sign() < 0 ? -x : x; };
        return within(0, 1e150) &&
               (size(value) - (size(left) + size(right)) * 1e-14 - 1e-300).sign() > 0;
    }

    [[nodiscard]] Mistake mistake(const std::string& words) const {
        return {.words = words, .evidence = {polyline("the path p, q, r", {p, q, r})}};
    }

    Point2 p;
    Point2 q;
    Point2 r;
    Exact left;
    Exact right;
    Exact value;
};

/// What the three stages promise: not collinear, and far from overflow and underflow.
bool is_ordinary(const Case& input) {
    const Triple at(input);
    return at.value.sign() != 0 && at.within(1e-50, 1e50);
}

std::string number_text(const Exact& value) {
    const double rounded = value.to_double();
    if (value.sign() != 0 && !std::isnormal(rounded)) {
        return "about " + to_text(value.scaled(-value.magnitude()).to_double()) + " times 2^" +
               std::to_string(value.magnitude());
    }
    return ((value - rounded).sign() == 0 ? "" : "about ") + to_text(rounded);
}

Verdict judge_sign(const Triple& at, Sign yours, const std::string& advice) {
    const Sign truth = at.value.sign();
    if (yours == truth) {
        return std::nullopt;
    }
    const std::string returned = "You returned the sign " + std::to_string(yours);
    if (yours < -1 || yours > 1) {
        return at.mistake(returned + ", which is not -1, 0 or +1.");
    }
    constexpr std::array meanings{"turn right", "are collinear", "turn left"};
    return at.mistake(returned + ", but p, q, r " + meanings.at(truth + 1) +
                      ": the true determinant is " + number_text(at.value) + "." + advice);
}

// Stage 1.

Verdict judge_determinant(const Case& input) {
    const Triple at(input);
    Exact yours;
    for (const Point2& term : student_determinant(at.p, at.q, at.r)) {
        if (!std::isfinite(term.x) || !(std::abs(term.y) <= 1e5)) {
            return at.mistake("You returned a number far too large or small for a determinant.");
        }
        yours += Exact(term.x).scaled(static_cast<int>(term.y));
    }
    const Exact error = yours - at.value;
    if (error.sign() == 0) {
        return std::nullopt;
    }
    const bool rounded = error.magnitude() <
                         -48 + (at.left * at.left + at.right * at.right + 1e-300).magnitude() / 2;
    return at.mistake("You returned " + number_text(yours) + ", but the determinant is " +
                      number_text(at.value) + ". The difference is " + number_text(error) + "." +
                      (rounded ? " Is some operation done in doubles, as in Exact(a - b)?" : ""));
}

const Stage determinant_stage{
    "determinant", {variants::well_formed, judge_determinant}, {}, is_ordinary};

// Stage 2.

Verdict judge_filter(const Case& input) {
    const Triple at(input);
    const std::optional<Sign> yours = student_filter(at.p, at.q, at.r);
    if (worker().cost.exact_operations > 0) {
        wrong_method("Your filter used " + std::to_string(worker().cost.exact_operations) +
                     " Exact operations, and may use none. If doubles cannot tell, return "
                     "std::nullopt. The library's orientation is no filter: it falls back.");
    }
    if (yours) {
        return judge_sign(at, *yours,
                          at.clear() ? ""
                                     : " This input is not clear, so you may return nothing. "
                                       "Does your error bound have both terms of line 4, in full?");
    }
    return at.clear()
               ? Verdict{at.mistake(
                     "You returned nothing, but this input is clear: the determinant is " +
                     number_text(at.value) + ", and the products are " + number_text(at.left) +
                     " and " + number_text(at.right) + ". Is your error bound too large?")}
               : std::nullopt;
}

const Stage filter_stage{"filter", {variants::well_formed, judge_filter}, {}, is_ordinary};

// Stage 3.

Verdict judge_turn(const Case& input) {
    const Triple at(input);
    const exercise::Turn yours = student_turn(at.p, at.q, at.r);
    if (Verdict verdict = judge_sign(at, yours.sign, "")) {
        return verdict;
    }
    if (yours.fell_back && at.clear()) {
        return at.mistake(
            "You returned the right sign, with fell_back true. But this input is clear, so the "
            "filter must answer it.");
    }
    if (!yours.fell_back && worker().cost.exact_operations > 0) {
        return at.mistake("You returned the right sign, with fell_back false. But you used " +
                          std::to_string(worker().cost.exact_operations) +
                          " Exact operations, so you did fall back.");
    }
    return std::nullopt;
}

const Stage turn_stage{
    "turn",
    {variants::well_formed, judge_turn},
    [](const Case& input) { return Budget{.exact_operations = Triple(input).clear() ? 0U : 40U}; },
    is_ordinary};

// The inputs, which all stages share.

/// Three points that would be collinear, if tenths were doubles.
Points tenths(Random& random) {
    const Points parts = variants::moved(samples::on_grid(random, 2, 60), {-30, -30});
    const auto at = [&](int step) {
        return Point2{(parts[0].x + step * parts[1].x) / 10, (parts[0].y + step * parts[1].y) / 10};
    };
    return {at(0), at(1), at(random.integer(2, 5))};
}

/// Three points whose angle at p is about 2^-bits.
Points narrow(Random& random, int bits) {
    const Point2 p{random.unit(), random.unit()};
    const Point2 arm{1 + random.unit(), 1 + random.unit()};
    const double along = 1 + random.unit();
    const double aside = std::ldexp(random.below(2) == 0 ? along : -along, -bits);
    return {p,
            {p.x + arm.x, p.y + arm.y},
            {p.x + along * arm.x - aside * arm.y, p.y + along * arm.y + aside * arm.x}};
}

Points hard_triple(Random& random) {
    switch (random.below(6)) {
        case 0:
            return tenths(random);
        case 1:
            return samples::near_line(random, 3);
        case 2:
            return hostile::sheared_grid(random, 3, std::ldexp(1, random.integer(20, 53)));
        case 3:
            return hostile::two_sizes(random, 3, random.integer(30, 140));
        default:
            return narrow(random, random.integer(40, 56));
    }
}

/// The points in every mirror image, and from each of the three starts.
void add_images(Cases& cases, const Points& three) {
    for (int symmetry = 0; symmetry < variants::symmetries; ++symmetry) {
        for (Index start = 0; start < 3; ++start) {
            cases.push_back(triple(variants::started_at(variants::images(three, symmetry), start)));
        }
    }
}

const Points plain{{0, 0}, {4, 1}, {1, 3}};
const Points close_call{{0, 0}, {134217729, 134217728}, {134217728, 134217727}};

Cases ordinary_cases() {
    Random& random = tier_random();
    Cases cases{triple(close_call)};
    for (int i = 0; i < 20; ++i) {
        cases.push_back(triple(general_points(random, 3)));
    }
    for (int i = 0; i < 500; ++i) {
        const Points three = variants::images(hard_triple(random), i % variants::symmetries);
        const bool rescaled = i >= 250;
        cases.push_back(triple(samples::scaled(three, rescaled ? random.integer(-150, 150) : 0)));
    }
    for (const Points& three : variants::misleading_turns()) {
        add_images(cases, three);
    }
    // Clear, though tiny, or small beside the coordinates, or far wider than high.
    add_images(cases, samples::scaled(plain, -160));
    add_images(cases, variants::moved(plain, {0x1p52, 0x1p52}));
    add_images(cases, {{0, 0}, {4e30, 1e-30}, {1e30, 3e-30}});
    // The determinant is -2^-300 of the products, which no wider floating-point type can hold.
    add_images(cases, {{0x1p-150, 0}, {0x1p150, 0x1p150}, {0x1p149, 0x1p149}});
    // With a mantissa of this many bits, r - p is rounded apart and q - p together, and that
    // reverses the sign. These are the sizes of double and of both kinds of long double.
    for (const int bits : {53, 64, 113}) {
        add_images(cases, {{std::ldexp(1.5, -bits), std::ldexp(2.5, -bits)}, {1.25, 1.25}, {3, 3}});
    }
    std::erase_if(cases, [](const Case& input) { return !is_ordinary(input); });
    return cases;
}

Cases degenerate_cases() {
    Cases cases;
    for (const Points& three : variants::sequences({{0, 0}, {2, 1}, {4, 2}, {-0.0, 3}}, 3)) {
        if (three.size() == 3) {
            cases.push_back(triple(three));
        }
    }
    for (const int exponent : {-1074, -540, -499, 496, 512, 1021}) {
        add_images(cases, samples::scaled(plain, exponent));
    }
    // Products that underflow, and then have the wrong order.
    add_images(cases, samples::scaled({{2.4, 0.3}, {3.8, 1.9}, {6.6, 5.1}}, -515));
    for (const Points& three : variants::misleading_turns()) {
        add_images(cases, three);
    }
    // A difference overflows, and is multiplied by 0 or by very little.
    add_images(cases, {{-DBL_MAX, 0}, {DBL_MAX, 1}, {0, 0}});
    add_images(cases, {{-DBL_MAX, 0}, {DBL_MAX, 1}, {0, DBL_TRUE_MIN}});
    Random& random = tier_random();
    const std::vector<int> critical = hostile::critical_exponents(2);
    for (int i = 0; i < 100; ++i) {
        const int exponent = std::min(critical[random.below(critical.size())], 1016);
        cases.push_back(triple(samples::scaled(tenths(random), exponent)));
        cases.push_back(triple(hostile::near_ties(random, 3)));
        cases.push_back(triple(variants::extremes(random, 3)));
    }
    return cases;
}

}  // namespace

TEST_CASE("determinant") {
    grade_stage(determinant_stage, triple(plain), {ordinary_cases()});
}

TEST_CASE("filter") {
    grade_stage(filter_stage, triple(plain), {ordinary_cases()});
}

TEST_CASE("turn") {
    grade_stage(turn_stage, triple(plain), {ordinary_cases()});
}

TEST_CASE("degenerate") {
    const Cases cases = degenerate_cases();
    grade_rounds({{determinant_stage, cases}, {filter_stage, cases}, {turn_stage, cases}});
}

TEST_CASE("counts", "[.counts]") {
    const auto count = [](int size, const auto& draw) {
        Count sum{static_cast<std::uint64_t>(size), 0, 0, 0};
        for (int i = 0; i < 100; ++i) {
            const Points three = draw(tier_random(), size);
            const std::uint64_t before = Exact::operations();
            hullbook::orientation(three[0], three[1], three[2]);
            sum.book += Exact::operations() - before;
            sum.yours += cost_of(turn_stage, triple(three)).exact_operations;
            sum.bound += turn_stage.budget(triple(three)).exact_operations;
        }
        return sum;
    };
    Plot by_angle{"k", "100 triples, angle 2^-k"};
    for (const int bits : {40, 44, 48, 51, 54, 60}) {
        by_angle.counts.push_back(count(bits, narrow));
    }
    Plot by_grid{"m", "100 triples, m by m grid"};
    for (const int side : {2, 4, 8, 16, 32}) {
        by_grid.counts.push_back(
            count(side, [](Random& random, int m) { return samples::on_grid(random, 3, m - 1); }));
    }
    report_counts("Exact operations", "40 for each unclear triple", {by_angle, by_grid});
}
