#define BOOST_TEST_MODULE fontwire
#include <boost/test/unit_test.hpp>
