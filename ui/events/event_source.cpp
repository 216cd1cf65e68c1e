#include "ui/events/event_source.h"

#include "core/events/event_reader.h"
#include "ui/common/files.h"

#include <QtConcurrentRun>

namespace invmass {

EventSource::EventSource() {
    connect(&m_watcher, &QFutureWatcherBase::finished, this, &EventSource::finish);
    connect(&m_watcher, &QFutureWatcherBase::progressValueChanged, this, &EventSource::progressed);
}

EventSource::~EventSource() {
    m_watcher.cancel();
}

void EventSource::load(const QString& path, std::optional<MomentumUnit> unit) {
    start([path, unit](QPromise<Outcome>& promise) -> Outcome {
        const auto progress = [&](double fraction) {
            promise.setProgressValue(static_cast<int>(90 * fraction));
            return !promise.isCanceled();
        };
        try {
            const auto table =
                std::make_shared<const EventTable>(readEventFile(nativePath(path), {{}, unit, progress}));
            if (!allKnown(hypothesesOf(*table)))
                return {table};
            return {table, std::make_shared<EventHistograms>(EventStudy(table))};
        } catch (const UnitNeeded& question) {
            return {{}, {}, question.what(), path};
        }
    });
}

void EventSource::study(const std::shared_ptr<const EventTable>& table,
                        const std::vector<MassHypothesis>& hypotheses, bool neutralOnly) {
    start([=](QPromise<Outcome>&) {
        return Outcome{table, std::make_shared<EventHistograms>(EventStudy(table, hypotheses, neutralOnly))};
    });
}

void EventSource::start(const std::function<Outcome(QPromise<Outcome>&)>& work) {
    m_watcher.cancel();
    m_watcher.setFuture(QtConcurrent::run([work](QPromise<Outcome>& promise) {
        promise.setProgressRange(0, 100);
        try {
            promise.addResult(work(promise));
        } catch (const std::bad_alloc&) {
            promise.addResult(Outcome{{}, {}, tr("There is not enough memory for so many events.")});
        } catch (const std::exception& error) {
            promise.addResult(Outcome{{}, {}, error.what()});
        }
    }));
    m_busy = true;
    emit progressed(0);
    emit busyChanged();
}

void EventSource::cancel() {
    m_watcher.cancel();
    m_busy = false;
    emit busyChanged();
    emit changed();
}

void EventSource::finish() {
    if (m_watcher.isCanceled() || m_watcher.future().resultCount() == 0)
        return;
    const Outcome outcome = m_watcher.future().takeResult();
    m_busy = false;
    emit busyChanged();
    if (outcome.events) {
        const bool isNew = outcome.table != m_table;
        m_table = outcome.table;
        m_file = outcome.events;
        m_showsFile = true;
        if (isNew)
            emit opened();
        emit changed();
    } else if (outcome.table) {
        emit speciesNeeded(outcome.table);
    } else if (!outcome.pathNeedingUnit.isEmpty()) {
        emit unitNeeded(outcome.pathNeedingUnit, outcome.problem);
    } else {
        emit failed(outcome.problem);
    }
}

void EventSource::showFile(bool shown) {
    if (std::exchange(m_showsFile, shown && m_file) != m_showsFile)
        emit changed();
}

} // namespace invmass
