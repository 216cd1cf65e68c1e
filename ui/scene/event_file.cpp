#include "ui/scene/event_file.h"

#include "core/events/event_reader.h"
#include "core/kinematics/species.h"
#include "ui/common/files.h"
#include "ui/common/text.h"

namespace invmass {

std::shared_ptr<const EventTable> readTableOf(const EventFile& file,
                                              const std::function<bool(double)>& progress) {
    return std::make_shared<const EventTable>(
        readEventFile(nativePath(file.path), {{}, file.unit, progress}));
}

std::shared_ptr<EventHistograms> studyTable(const std::shared_ptr<const EventTable>& table,
                                            const EventFile& file) {
    std::vector<MassHypothesis> hypotheses = hypothesesOf(*table);
    if (!file.species.isEmpty() && file.species.size() != std::ssize(hypotheses))
        throw InputError(tr("the scene names %1 species, but %2 has %3 particles a row")
                             .arg(file.species.size())
                             .arg(qString(table->source))
                             .arg(hypotheses.size())
                             .toStdString());
    for (qsizetype i = 0; i < file.species.size(); ++i) {
        if (!file.species[i].isEmpty())
            hypotheses[i] = {MassHypothesis::Kind::Fixed, speciesNamed(file.species[i].toStdString()).mass};
    }
    return allKnown(hypotheses)
               ? std::make_shared<EventHistograms>(EventStudy(table, hypotheses, file.oppositeCharges))
               : nullptr;
}

} // namespace invmass
