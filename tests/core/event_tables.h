#pragma once

#include "core/events/event_reader.h"
#include "core/events/event_study.h"

#include <QStringList>

#include <sstream>

namespace invmass::test {

inline EventTable readTable(const QByteArray& bytes, const ReadOptions& options = {}) {
    std::istringstream input(bytes.toStdString());
    return readEvents(input, bytes.size(), options);
}

inline EventStudy studyOf(const QByteArray& bytes, const ReadOptions& options = {}) {
    return EventStudy(std::make_shared<const EventTable>(readTable(bytes, options)));
}

inline ReadOptions asMuons() {
    return {{findSpecies("muon")}};
}

} // namespace invmass::test
