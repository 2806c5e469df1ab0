#include "reading.hpp"

using namespace hullbook::io::test;

namespace {

const std::string three_points = "(1.5, -2)(3, 4)(5, 6)";

}  // namespace

TEST_CASE("a pair of names with one stem gives the coordinates") {
    for (const std::string header :
         {"depot_lat,depot_lon,hours", "Start Latitude,Start Longitude,n", "lat_wgs,lng_wgs,n",
          "INTPTLAT,INTPTLONG,area", "centroid.y,centroid.x,area", "pickupLat,pickupLon,fare",
          "lat1,lon1,n", "ypos,xpos,speed", "CENTROIDY,CENTROIDX,n",
          "long_beach_lat,long_beach_lon,n", "Latitud,Longitud,n", "# depot_lat,depot_lon,hours"}) {
        check_told(two_points, "as x, y, and left out '", {header + "\n-2,1.5,9\n4,3,7\n"});
    }
    check_told(two_points, "'gt_x', 'gt_y' as x, y",
               {"gt_x,gt_y,x_err,y_err\n1.5,-2,1,1\n3,4,1,1\n",
                "gt_x,gt_y,name_x,name_y\n1.5,-2,a,b\n3,4,a,b\n",
                R"([{"gt_y": -2, "gt_x": 1.5}, {"gt_y": 4, "gt_x": 3}])"});
    check_told("(1, 2, 3)", "as x, y, z",
               {"t,nose_x,nose_y,nose_z\n9,1,2,3", "a_lat,a_lon,z,t\n2,1,3,9",
                "a_lat,a_lon,a_z,t\n2,1,3,9"});
    check_told("(1, 2, 3, 4)", "", {"x1,x2,x3,x4\n1,2,3,4"});
    check_told("(1, 2, 3, 4)", "took all of the columns", {"x1,x2,x3,y1\n1,2,3,4"});
    check_told("(1, 2, 3, 4)", "took all of the columns 'a', 'b'", {"a,b,u_east,u_north\n1,2,3,4"});
    check_refused({{"x1,y1,x2,y2\n1,2,3,4", 1, "'x1', 'y1' and 'x2', 'y2'"},
                   {"lat1,lon1,lat2,lon2\n1,2,3,4", 1, "--columns lon1,lat1"},
                   {"a x,a y,a z,b x,b y,b z\n1,2,3,4,5,6", 1, "--columns 1,2,3"},
                   {"a,b,c,d,e,f,g,h,i,x,y,s\n,,,,,,,,,1,2,POINT (1 2)", 1, "'x', 'y', 's';"}},
                  {}, told);
}

TEST_CASE("w is a coordinate only beside x, y and z, and not among its kin") {
    check_told("(1, 2, 3)", "'w'",
               {"x y z u v w\n1 2 3 4 5 6", "x,y,z,l,w,h\n1,2,3,4,5,6", "lon,lat,z,w\n1,2,3,4"});
    check_told("(1, 2, 3, 4)", "", {"x,y,z,w\n1,2,3,4"});
}

TEST_CASE("the names and numbers of rows are not coordinates") {
    for (const std::string name :
         {"rownames", "row.names", "...1", "X", "Obs", "Point No", "row"}) {
        check_told(three_points, "left out '" + name, {name + ",a,b\n1,1.5,-2\n2,3,4\n3,5,6\n"});
    }
    check_told(
        three_points, "left out 1",
        {"\"a\" \"b\"\n\"7\" 1.5 -2\n\"2\" 3 4\n\"9\" 5 6\n", "a b\n1 1.5 -2\n2 3 4\n3 5 6\n",
         "y\tx\n1\t-2\t1.5\n2\t4\t3\n3\t6\t5\n", "y x\nA -2 1.5\nB 4 3\nC 6 5\n",
         "     a  b\n7  1.5 -2\n2  3.0  4\n9  5.0  6\n\n[3 rows x 2 columns]\n",
         "     0  1\n0  1.5 -2\n1  3.0  4\n2  5.0  6\n",
         "     [,1] [,2]\n[1,]  1.5   -2\n[2,]    3    4\n[3,]    5    6\n",
         "101-North,1.5,-2\n12 Main St,3,4\nPier,5,6"});
    check_told("(1, 1, 1)(2, 4, 8)(3, 9, 27)", "the first counts the rows",
               {"t,a,b\n1,1,1\n2,4,8\n3,9,27\n"});
    check_told("(1, 1, 1)(2, 4, 8)(3, 9, 27)", "", {"1 1 1\n2 4 8\n3 9 27\n"});
    check_refused({{"a,b,c\n12 yards,1,2\n15 yards,3,4", 2, "--columns"},
                   {"a,b,c\n3A,1,2\n4B,3,4", 2, "--columns"}},
                  {}, told);
}

TEST_CASE("a choice of columns is told, unless there was none or the user made it") {
    check_told(two_points, "took columns 'x', 'y' as x, y; --columns", {"y,x\n-2,1.5\n4,3"});
    check_told(two_points, "took columns 2, 3 as x, y, and left out 1", {"A 1.5 -2\nB 3 4"});
    check_told(two_points, "took column 'wkt' as the geometry",
               {"n,wkt\n1,LINESTRING (1.5 -2, 3 4)"});
    check_told(
        two_points, "",
        {"x,y\n1.5,-2\n3,4", ",1.5,-2\n,3,4", "| x | y |\n|---|--:|\n| 1.5 | -2 |\n| 3 | 4 |",
         " x | y\n---+---\n 1.5 | -2\n 3 | 4\n(2 rows)\n"});
    check_told(two_points, "", {"y,x\n-2,1.5\n4,3"}, {{"x", "y"}});
}

TEST_CASE("longitudes that span more than 180 degrees draw a warning") {
    check_told("(179, 1)(-179, 2)", "add 360 to the negative",
               {"lon,lat\n179,1\n-179,2", "stop_lat,stop_lon\n1,179\n2,-179",
                R"({"type": "LineString", "coordinates": [[179, 1], [-179, 2]]})",
                R"([{"lng": 179, "lat": 1}, {"lng": -179, "lat": 2}])",
                "SRID=4326;LINESTRING(179 1,-179 2)"});
    check_told("(1, 179)(2, -179)", "longitude 180", {"lon,lat\n179,1\n-179,2"}, {{"2", "1"}});
    check_told("(359, 1)(1, 2)", "longitude 0", {"lon,lat\n359,1\n1,2"});
    check_told("(179, 1)(-179, 2)", "", {"x,y\n179,1\n-179,2", "LINESTRING(179 1,-179 2)"});
    check_told("(80, 1)(-80, 2)", "", {"lon,lat\n80,1\n-80,2"});
}

TEST_CASE("missing values are refused with the flag's name, and left out under it") {
    const std::string text = GENERATE(
        "n,x,y\na,1.5,-2\nb,,\nc,3,4", "x;y\n1,5;-2\n.;7\n3;4", "NA NA\n1.5 -2\n3 4",
        "x\ty\n1.5\t-2\n\\N\t\\N\n3\t4", "1.5,-2\nnan,1\n3,4", "x,y\n#N/A,#N/A\n1.5,-2\n3,4",
        "n,wkt\na,POINT (1.5 -2)\nb,\nc,POINT (3 4)", "[[1.5, -2], [NaN, null], [3, 4]]",
        "[[1.5, -2], null, [3, 4]]", "[null, [1.5, -2], [3, 4]]", "(1.5, -2), (None, 1), (3, 4)",
        R"([{"x": 1.5, "y": -2}, {"x": null, "y": ""}, {"x": 3, "y": 4}])",
        "2\n3\n1.5 -2\nnan nan\n3 4");
    CAPTURE(text);
    CHECK(told(text).find("--skip-missing") != std::string::npos);
    check_told(two_points, "left out 1 row with a missing value, of 3", {text},
               {.skip_missing = true});
}

TEST_CASE("only what is missing is left out") {
    check_told(two_points, "left out 2 rows", {"x,y\n1.5,-2\n,\n\n3,4\n,\n"},
               {.skip_missing = true});
    check_told(two_points, "left out 300 rows",
               {"n,x,y\n" + repeated("a,,\n", 300) + "b,1.5,-2\nc,3,4"}, {.skip_missing = true});
    for (const std::string bad : {"inf,1", "oops,", "1", "1e999,1", "\u221E,1"}) {
        CHECK(told("x,y\n1,2\n" + bad, {.skip_missing = true}).starts_with("line 3"));
    }
}
