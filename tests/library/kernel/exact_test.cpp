#include "hullbook/kernel/exact.hpp"

#include <cfloat>
#include <cmath>

#include "hullbook/kernel/random.hpp"
#include "support/catch.hpp"
#include "support/samples.hpp"

using namespace hullbook;

TEST_CASE("one exact operation, rounded, is the hardware's operation") {
    Random random(4);
    samples::Points pairs = samples::any_magnitude(random, 1500);
    for (const int exponent : {0, -537, -1060, 1018}) {
        const auto close = samples::scaled(samples::near_line(random, 300), exponent);
        pairs.insert(pairs.end(), close.begin(), close.end());
    }
    for (const auto [a, b] : pairs) {
        CAPTURE(to_text(a), to_text(b));
        REQUIRE(Exact(a).to_double() == a);
        REQUIRE((Exact(a) + b).to_double() == a + b);
        REQUIRE((Exact(a) - b).to_double() == a - b);
        REQUIRE((Exact(a) * b).to_double() == a * b);
    }
}

TEST_CASE("rounding sends ties to even") {
    CHECK((Exact(1) + 0x1p-53).to_double() == 1);
    CHECK((Exact(1) + 0x1p-53 + 0x1p-900).to_double() == 1 + 0x1p-52);
    CHECK((Exact(1 + 0x1p-52) + 0x1p-53).to_double() == 1 + 0x1p-51);
    CHECK((Exact(DBL_TRUE_MIN) * 0.5).to_double() == 0);
    CHECK((Exact(DBL_TRUE_MIN) * -1.5).to_double() == -2 * DBL_TRUE_MIN);
}

TEST_CASE("nothing is lost between the largest double and the least") {
    CHECK((Exact(DBL_MAX) * DBL_MAX + DBL_TRUE_MIN - Exact(DBL_MAX) * DBL_MAX).to_double() ==
          DBL_TRUE_MIN);
    CHECK((Exact(DBL_TRUE_MIN) * -DBL_TRUE_MIN).sign() == -1);
    CHECK((Exact(0.1) + 0.2 - 0.3).to_double() == 0x1p-55);
    CHECK(Exact(-0.0).sign() == 0);
}

TEST_CASE("exact numbers are values") {
    const Exact big = Exact(1e300) + 1e-300;
    Exact copy;
    copy = big;
    copy += copy;
    copy *= copy;
    CHECK((copy - big * big * 4).sign() == 0);
    CHECK((-big + 1e300).to_double() == -1e-300);
}

TEST_CASE("NaN and infinity have no exact value") {
    CHECK_THROWS_AS(Exact(NAN), std::invalid_argument);
    CHECK_THROWS_WITH(Exact(-HUGE_VAL), "an exact number cannot be -inf");
}

TEST_CASE("each exact operation is counted once") {
    const std::uint64_t before = Exact::operations();
    CHECK(((Exact(1) + 2) * 3 - 4).to_double() == 5);
    CHECK(Exact::operations() - before == 3);
}
