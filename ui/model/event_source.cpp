#include "ui/model/event_source.h"

#include "ui/scene/event_file.h"
#include "ui/scene/scene_edits.h"

#include <QtConcurrentRun>

namespace invmass {
namespace {

bool isSameTable(const EventFile& first, const EventFile& second) {
    return first.path == second.path && first.unit == second.unit;
}

} // namespace

EventSource::EventSource(Document& document) : m_document(document) {
    connect(&m_watcher, &QFutureWatcherBase::finished, this, &EventSource::finish);
    connect(&m_watcher, &QFutureWatcherBase::progressValueChanged, this, &EventSource::progressed);
    connect(&document, &Document::changed, this, &EventSource::followScene);
    QMetaObject::invokeMethod(this, &EventSource::followScene, Qt::QueuedConnection);
}

EventSource::~EventSource() {
    m_watcher.cancel();
}

std::shared_ptr<EventHistograms> EventSource::shownFile() const {
    const auto& wanted = m_document.scene().eventFile;
    // While other species are being worked out, the histograms of the last ones stay.
    return wanted && (*wanted == m_held.file || (isBusy() && isSameTable(*wanted, m_held.file)))
               ? m_held.events
               : nullptr;
}

void EventSource::open(const EventFile& file) {
    const Reading earlier = std::exchange(m_unanswered, {});
    start(file, !file.species.isEmpty() && isSameTable(file, earlier.file) ? earlier.table : nullptr,
          Request::ByUser);
}

void EventSource::followScene() {
    const auto& wanted = m_document.scene().eventFile;
    if (std::exchange(m_followed, wanted) == wanted)
        return;
    if (m_request == Request::ByScene)
        cancel();
    if (wanted && *wanted != m_held.file)
        start(*wanted, isSameTable(*wanted, m_held.file) ? m_held.table : nullptr, Request::ByScene);
    emit changed();
}

void EventSource::start(const EventFile& file, std::shared_ptr<const EventTable> table, Request request) {
    m_watcher.cancel();
    m_watcher.setFuture(QtConcurrent::run([file, known = std::move(table)](QPromise<Reading>& promise) {
        promise.setProgressRange(0, 100);
        const auto progress = [&](double fraction) {
            promise.setProgressValue(static_cast<int>(90 * fraction));
            return !promise.isCanceled();
        };
        Reading reading{file, known};
        try {
            if (!reading.table)
                reading.table = readTableOf(file, progress);
            reading.events = studyTable(reading.table, file);
        } catch (const std::bad_alloc&) {
            reading.problem = tr("There is not enough memory for so many events.");
        } catch (const std::exception& error) {
            reading.problem = error.what();
            reading.needsUnit = dynamic_cast<const UnitNeeded*>(&error) != nullptr;
        }
        promise.addResult(std::move(reading));
    }));
    m_request = request;
    emit progressed(0);
    emit busyChanged();
}

void EventSource::cancel() {
    m_watcher.cancel();
    m_request.reset();
    emit busyChanged();
    emit changed();
}

void EventSource::finish() {
    if (m_watcher.isCanceled() || m_watcher.future().resultCount() == 0)
        return;
    const Reading reading = m_watcher.future().takeResult();
    const bool byUser = std::exchange(m_request, std::nullopt) == Request::ByUser;
    emit busyChanged();
    if (reading.events)
        m_held = reading;
    if (reading.events && byUser) {
        m_document.edit(tr("Open events"), [&](Scene& scene) { setEventFile(scene, reading.file); });
        m_document.showView("events");
    }
    emit changed();
    if (reading.needsUnit) {
        emit unitNeeded(reading.file, reading.problem);
    } else if (!reading.problem.isEmpty()) {
        emit failed(reading.problem);
    } else if (!reading.events) {
        m_unanswered = reading;
        emit speciesNeeded(reading.file, *reading.table);
    }
}

} // namespace invmass
