#include "ui/storage/lesson_numbers.h"

#include "core/analysis/validity.h"
#include "core/series/expansion.h"
#include "core/series/quantities.h"
#include "ui/common/text.h"

#include <QRegularExpression>

namespace invmass {
namespace {

std::map<QString, double> lessonNumbers(const Scene& scene) {
    const System system = scene.system();
    std::map<QString, double> numbers;
    const auto values = quantityValues(system);
    for (std::size_t i = 0; i < values.size(); ++i)
        numbers[qString(quantityNames.at(i))] = values.at(i);
    const Expansion expansion = expand(system);
    for (int order = 0; order < orderCount; ++order) {
        numbers[QString("error%1").arg(order)] = expansion.relativeShortfall(order);
        numbers[QString("shift%1_mev").arg(order)] = 1000 * expansion.shortfall(order);
        numbers[QString("limit%1").arg(order)] =
            largestGoodRatio(system, scene.alongRatio, order, scene.tolerance).value_or(0);
    }
    const Particle& varied = system[scene.alongEta.particle];
    numbers.insert({{"tolerance", scene.tolerance},
                    {"m_over_e", varied.massRatio()},
                    {"eta", varied.eta},
                    {"y", varied.rapidity()}});
    for (const Particle& particle : system)
        numbers["mass_sum"] += particle.mass;
    return numbers;
}

} // namespace

QString withNumbers(const QString& text, const Scene& scene) {
    static const QRegularExpression placeholder(R"(\{(\w+):(\d)(%?)\})");
    if (!text.contains(placeholder))
        return text;
    const auto numbers = lessonNumbers(scene);
    QString result = text;
    for (const auto& match : placeholder.globalMatch(text)) {
        const double value = numbers.at(match.captured(1));
        const int digits = match.captured(2).toInt();
        result.replace(match.captured(), match.captured(3).isEmpty()
                                             ? printed(value, digits, TrailingZeros::Keep)
                                             : percent(value, digits));
    }
    return result;
}

} // namespace invmass
