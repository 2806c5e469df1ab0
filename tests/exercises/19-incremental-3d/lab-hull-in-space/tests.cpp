#include "hullbook/kernel/counting.hpp"
#include "stages.hpp"
#include "support/grading/inputs/orders.hpp"
#include "support/grading/inputs/ties.hpp"

namespace {

using namespace scene;

/// Whether p is coplanar with no three of the points.
bool is_apart(const Points3& all, const Point3& p) {
    for (Index i = 0; i < all.size(); ++i) {
        for (Index j = 0; j < i; ++j) {
            for (Index k = 0; k < j; ++k) {
                if (hullbook::orientation(all[i], all[j], all[k], p) == 0) {
                    return false;
                }
            }
        }
    }
    return true;
}

/// Whether no four different points of the case are coplanar. More than 20 are not examined.
bool has_no_ties(const Case& input) {
    Points3 seen;
    for (const Part& part : input.parts) {
        const Points3 earlier = seen;
        for (const Point3& p : part.shape.width == 3 ? points_of(part) : Points3{}) {
            if (std::ranges::none_of(earlier, [&](Point3 q) { return compare_xyz(p, q) == 0; })) {
                if (seen.size() < 20 && !is_apart(seen, p)) {
                    return false;
                }
                seen.push_back(p);
            }
        }
    }
    return true;
}

/// The four stages, where a call of `sees` may make `tie` tests.
template <std::uint64_t tie>
struct Stages {
    static Budget times(double count) { return tests(tie * count); }

    Stage sees{"sees",
               {valid_sees, judge_sees},
               [](const Case& input) {
                   return tests(scene_of(input).side({0, 1, 2}, 3) == 0 || tie > 1 ? 20 : 1);
               },
               has_no_ties};
    Stage insert{"insert_point",
                 {valid_insert, judge_insert, received_by_insert},
                 [](const Case& input) {
                     return times(4 * static_cast<double>(Insertion(input).visible.size()) + 8);
                 },
                 has_no_ties};
    Stage inherit{
        "inherit",
        {starts_with_face, judge_inherit},
        [](const Case& input) {
            return times(static_cast<double>(input.parts[1].size() + input.parts[2].size()) + 20);
        },
        has_no_ties};
    Stage hull{"randomised_hull",
               {valid_hull, judge_hull_in_space<tie>, received_by_hull},
               [](const Case& input) {
                   const Index n = input.parts[0].size();
                   return times(static_cast<double>(n) * (80 * lg(n) + 200));
               },
               has_no_ties};
};

const Stages<1> general;
const Stages<20> tied;

Part face_of(const Points3& all) {
    Part face = outline("face", all, {0, 1, 2});
    face.shape.resizable = false;
    return face;
}

Case seeing(const Points3& all) {
    return {face_of(all), solid("p", {all[3]}, true)};
}

/// The last point is p.
Case inserting(const Points3& all) {
    return {solid("points", {all.begin(), all.end() - 1}), solid("p", {all.back()}, true)};
}

Case inheriting(const Points3& face, const Points3& gone, const Points3& kept) {
    return {face_of(face), solid("gone", gone), solid("kept", kept)};
}

/// The first three points are the face. As in a run, its last vertex is in the first list.
Case inheriting_among(Random& random, const Points3& all) {
    Points3 gone{all[2]};
    Points3 kept;
    for (Index i = 3; i < all.size(); ++i) {
        const auto where = random.below(3);
        gone.resize(gone.size() + (where != 0 ? 1 : 0), all[i]);
        kept.resize(kept.size() + (where != 1 ? 1 : 0), all[i]);
    }
    random.shuffle(gone);
    random.shuffle(kept);
    return inheriting(all, gone, kept);
}

Case growing(const Points3& all) {
    return {solid("points", all)};
}

/// Small whole points, of which no four are coplanar.
Points3 apart(Random& random, Index count) {
    Points3 all;
    for (int side = 6 + 3 * static_cast<int>(count); all.size() < count;) {
        all.push_back(samples::cloud_on_grid(random, 3, 1, side).in_space().front());
        const Points3 earlier(all.begin(), all.end() - 1);
        if (all.size() == 3 && !Scene{all}.has_area({0, 1, 2})) {
            all.clear();
        } else if (!is_apart(earlier, all.back())) {
            all.pop_back();
            ++side;
        }
    }
    return all;
}

Points3 awkward(Random& random, Index count) {
    const auto kind = random.below(6);
    return kind == 0   ? hostile::sheared_lattice(random, count, 0x1p50)
           : kind == 1 ? samples::awkward_solid(random, count)
                       : samples::cloud_on_grid(random, 3, count, random.integer(1, 3)).in_space();
}

/// Points (t, t^2, t^3). All are vertices, and no four are coplanar.
Points3 on_curve(int count) {
    return samples::moment_curve(3, count).in_space();
}

/// n points, of which the first h are the vertices. They have too many bits for a tie to be likely.
Points3 bowl(Random& random, Index n, Index h) {
    constexpr int reach = 1 << 24;
    constexpr double r = reach;
    Points3 all{
        {r, 1, r * r + 1}, {-r, r, 2 * r * r}, {-r, 2 - r, r * r + (2 - r) * (2 - r)}, {3, 5, 34}};
    for (const Point3& p : on_paraboloid(random, h - 4, reach)) {
        all.push_back(p);
    }
    while (all.size() < n) {
        // A mean of the first four, with weights that keep it well inside their tetrahedron.
        Point3 sum{0, 0, 0};
        double total = 0;
        for (Index i = 0; i < 4; ++i) {
            const double w = 0.1 + random.unit();
            sum = {sum.x + w * all[i].x, sum.y + w * all[i].y, sum.z + w * all[i].z};
            total += w;
        }
        all.push_back({sum.x / total, sum.y / total, sum.z / total});
    }
    return all;
}

/// Moves four of the points that are not coplanar to the front.
Points3 started(Random& random, Points3 all) {
    for (Index i = 0; !Scene{all}.can_start(); ++i) {
        std::swap(all[i % 4], all[random.below(all.size())]);
    }
    return all;
}

using Source = Points3 (*)(Random&, Index);

Cases cases_of(const Stage& stage, Index count, Index most, Source source,
               Case (*make)(const Points3&)) {
    return random_cases(stage.task, count, most,
                        [&](Random& random, Index n) { return make(source(random, n + 4)); });
}

Case inheriting_at_random(const Points3& all) {
    return inheriting_among(tier_random(), all);
}

const Point3 a{0, 0, 0};
const Point3 b{4, 0, 0};
const Point3 c{0, 4, 0};
const Point3 d{0, 0, 4};
const Point3 p{3, 3, -1};
const Point3 q{2, -6, 1};

}  // namespace

TEST_CASE("sees") {
    grade_stage(general.sees, seeing({b, c, d, p}),
                {{seeing({b, c, d, a}), seeing({b, c, d, b}), seeing({b, c, d, d})},
                 cases_of(general.sees, 30, 1, apart, seeing)});
}

TEST_CASE("insert_point") {
    Random& random = tier_random();
    // The last point of the curve sees half of the faces, and a point of the bowl only a few.
    grade_stage(general.insert, inserting({a, b, c, d, p}),
                {cases_of(general.insert, 40, 10, apart, inserting),
                 {inserting(on_curve(60)), inserting(bowl(random, 150, 150))}});
}

TEST_CASE("inherit") {
    grade_stage(general.inherit, inheriting({b, a, p}, {p}, {q}),
                {{inheriting({b, a, p}, {}, {}), inheriting({b, a, p}, {q}, {})},
                 cases_of(general.inherit, 40, 10, apart, inheriting_at_random),
                 {inheriting_at_random(bowl(tier_random(), 100, 100))}});
}

TEST_CASE("randomised_hull") {
    Random& random = tier_random();
    Cases large;
    for (const auto order : {hostile::Order::rising, hostile::Order::falling}) {
        large.push_back(growing(hostile::arranged(on_curve(120), order)));
    }
    // So many faces that even a search which stops at the first visible one costs too much.
    large.push_back(growing(bowl(random, 1200, 1000)));
    grade_stage(general.hull, growing({a, b, c, d, p, q}),
                {{growing({a, b, c, d})}, cases_of(general.hull, 25, 12, apart, growing), large});
}

TEST_CASE("degenerate") {
    Random& random = tier_random();
    Round seeings{tied.sees, {seeing({{0, 0, 0}, {1, 0, 0}, {0, 1, 0}, {1, 1, 0}})}};
    seeings.cases.front().example = true;
    // Every region that the lines of a face's edges make, with the face in many positions.
    Random fixed(1);
    for (const double x : {-1, 0, 1, 3, 4}) {
        for (const double y : {-1, 0, 1, 2, 3, 4}) {
            for (Index tilt = 0; tilt < 6; ++tilt) {
                const double z = tilt == 0 ? 1 : 0;
                Points3 all{{0, 0, 0}, {3, 0, 3 * z}, {0, 3, 0}};
                fixed.shuffle(all);
                all.push_back({x, y, x * z});
                seeings.cases.push_back(seeing(turned(all, fixed.below(48))));
            }
        }
    }
    Round insertions{tied.insert, cases_of(tied.insert, 25, 8, awkward, inserting)};
    Round inheritings{tied.inherit, cases_of(tied.inherit, 20, 10, awkward, inheriting_at_random)};
    inheritings.cases.push_back(inheriting({b, a, p}, {q, q, p}, {q, q, q}));
    Round growings{tied.hull, cases_of(tied.hull, 15, 10, awkward, growing)};
    Points3 pyramid = pyramid_over_parabola(12);
    pyramid.resize(24, pyramid.back());
    for (const Points3& all :
         {samples::full_grid(3, 2).in_space(), over_parabola(8, true), pyramid}) {
        growings.cases.push_back(growing(started(random, all)));
    }
    grade_rounds({seeings, insertions, inheritings, growings});
}

TEST_CASE("counts", "[.counts]") {
    const auto count = [](Index size, Index n, Index h) {
        const Scene scene{bowl(tier_random(), n, h)};
        const Case input = growing(scene.all);
        hullbook::OperationCounts book;
        incremental_random_3d(hullbook::SpaceKernel(scene.all, hullbook::Counter(book)),
                              scene.start(), 4 * n, tier_random());
        return Count{size, cost_of(general.hull, input).questions, book.total(),
                     general.hull.budget(input).questions};
    };
    Plot by_n{"n", "h = n"};
    for (const Index n : {16, 32, 64, 128}) {
        by_n.counts.push_back(count(n, n, n));
    }
    Plot by_h{"h", "n = 128"};
    for (const Index h : {4, 16, 64}) {
        by_h.counts.push_back(count(h, 128, h));
    }
    report_counts("tests", "n (80 lg n + 200)", {by_n, by_h});
}
