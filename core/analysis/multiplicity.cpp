#include "core/analysis/multiplicity.h"

#include "core/kinematics/random.h"
#include "core/limits.h"

#include <algorithm>

namespace invmass {

std::vector<MultiplicityPoint> multiplicityStudy(std::uint64_t seed) {
    // With p = 1 the massless term is N² − |Σn̂|² and the next is N² (m/E)². Each N adds one particle
    // to the systems of the last.
    Random random(seed);
    Eigen::Matrix3Xd totals = Eigen::Matrix3Xd::Zero(3, systemsPerMultiplicity);
    std::vector<MultiplicityPoint> points;
    for (int count = 1; count <= limits::particles; ++count) {
        for (Eigen::Index system = 0; system < totals.cols(); ++system)
            totals.col(system) += random.direction();
        if (count == 1)
            continue;
        const double leading = count * count;
        Eigen::ArrayXd massless = leading - totals.colwise().squaredNorm().transpose().array();
        std::sort(massless.begin(), massless.end(), std::greater());
        const auto percentile = [&](int percent) {
            return leading / massless[systemsPerMultiplicity * percent / 100];
        };
        points.push_back({count, leading / massless.mean(), percentile(16), percentile(84)});
    }
    return points;
}

} // namespace invmass
