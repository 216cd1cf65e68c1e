
#include "core/kinematics/species.h"
#include "ui/common/text.h"
#include "ui/storage/scene_parts_json.h"

namespace invmass {
namespace {

Comparison readComparison(const QJsonValue& value, const QString& path) {
    const bool isSpecies = value.toObject().contains("species");
    const JsonFields fields(
        value, path, QStringList{"name", "hidden"} + (isSpecies ? QStringList{"species"} : physicsKeys()));
    Comparison comparison{.name = fields.shortText("name", longestComparisonName),
                          .hidden = fields.flag("hidden").value_or(false)};
    if (!isSpecies) {
        comparison.frozen = readPhysics(fields);
        return comparison;
    }
    const QString species = fields.text("species");
    readAt(fields.pathTo("species"),
           [&] { comparison.species = qString(speciesNamed(species.toStdString()).name); });
    return comparison;
}

} // namespace

QJsonArray comparisonsJson(const std::vector<Comparison>& comparisons) {
    QJsonArray list;
    for (const Comparison& comparison : comparisons) {
        QJsonObject json = comparison.frozen ? physicsJson(*comparison.frozen)
                                             : QJsonObject{{"species", comparison.species}};
        json["name"] = comparison.name;
        json["hidden"] = comparison.hidden;
        list << json;
    }
    return list;
}

std::vector<Comparison> readComparisons(const JsonFields& root) {
    std::vector<Comparison> comparisons;
    const QString ghostName = root.shortText("ghost_name", longestComparisonName);
    if (root.has("ghost"))
        comparisons.push_back(
            {.frozen = readPhysics(root.object("ghost", physicsKeys())), .name = ghostName});
    const QJsonArray list = root.list("comparisons");
    if (std::ssize(comparisons) + list.size() > mostComparisons)
        root.refuse("comparisons", tr("a list of at most %1, counting a ghost").arg(mostComparisons));
    for (qsizetype i = 0; i < list.size(); ++i)
        comparisons.push_back(readComparison(list[i], root.pathTo(tr("comparison %1").arg(i + 1))));
    return comparisons;
}

} // namespace invmass
