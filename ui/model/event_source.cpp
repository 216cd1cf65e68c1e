#include "ui/model/event_source.h"

#include "ui/common/text.h"
#include "ui/language/language.h"
#include "ui/scene/names.h"
#include "ui/scene/quantity_edits.h"

#include <QFileInfo>
#include <QtConcurrentRun>

namespace invmass {
namespace {

QString whySpeciesAreOpen(const EventTable& table) {
    QStringList lines{
        tr("%1 does not tell which particles it holds, and their masses matter.").arg(qString(table.source))};
    for (const std::string& warning : table.warnings) {
        if (std::ranges::count(table.particles, warning, &EventParticle::reason) > 0)
            lines << translated(table.originals.of(warning));
    }
    return lines.join('\n');
}

} // namespace

EventSource::EventSource(Document& document)
    : m_document(document), m_follower([this] { emit fitsFollowed(); }) {
    connect(&m_watcher, &QFutureWatcherBase::finished, this, &EventSource::finish);
    connect(&m_watcher, &QFutureWatcherBase::progressValueChanged, this, &EventSource::progressed);
    connect(&document, &Document::replaced, this, &EventSource::leaveScene);
    connect(&document, &Document::changed, this, &EventSource::followScene);
    QMetaObject::invokeMethod(this, &EventSource::followScene, Qt::QueuedConnection);
}

EventSource::~EventSource() {
    m_watcher.cancel();
}

std::shared_ptr<EventHistograms> EventSource::shownFile() const {
    const auto& wanted = m_document.scene().events.file;
    // While other species are being worked out, the histograms of the last ones stay.
    return wanted && (*wanted == m_held.file || (isBusy() && wanted->hasParticlesOf(m_held.file))) ? m_events
                                                                                                   : nullptr;
}

void EventSource::open(const EventFile& file) {
    // A file that is opened afresh, and so names no species, may have changed on the disk.
    const ReadTable unanswered = std::exchange(m_unanswered, {});
    start(State::Opening, file, file.species.isEmpty() ? ReadTable() : unanswered);
}

void EventSource::leaveScene() {
    m_unanswered = {};
    if (m_state == State::Following)
        return;
    // Cancel a file that was being opened for the last scene, and let followScene() read this scene's own.
    m_watcher.cancel();
    m_followed.reset();
    enter(State::Idle);
}

void EventSource::followScene() {
    const auto& wanted = m_document.scene().events.file;
    const std::vector<std::string> columns = columnsNamedBy(m_document.scene().events);
    const bool hasSameColumns = std::exchange(m_followedColumns, columns) == columns;
    if (std::exchange(m_followed, wanted) == wanted && (hasSameColumns || m_state == State::Opening))
        return;
    if (m_state == State::Following)
        cancel();
    if (wanted && (*wanted != m_held.file || lacksColumns(*m_held.table, columns)))
        start(State::Following, *wanted, m_held);
    emit changed();
}

void EventSource::study(QPromise<Reading>& promise, ReadTable read, std::vector<std::string> keptColumns) {
    promise.setProgressRange(0, 100);
    const auto goesOn = [&] { return !promise.isCanceled(); };
    Reading reading{std::move(read)};
    auto& [file, table] = reading.read;
    try {
        EventRequest request = requestOf(file);
        if (table)
            request.source = table;
        request.reading.keptColumns = std::move(keptColumns);
        request.goesOn = goesOn;
        request.reading.progress = [&](double fraction) {
            promise.setProgressValue(static_cast<int>(90 * fraction));
            return goesOn();
        };
        const PreparedEvents prepared = prepareEvents(request);
        table = prepared.table;
        if (prepared.events)
            reading.outcome = prepared.events;
        else
            reading.outcome = EventQuestion{file, {table->found}, whySpeciesAreOpen(*table)};
    } catch (const AnswerNeeded& problem) {
        reading.outcome = EventQuestion{file, problem.questions(), translated(problem.message())};
    } catch (const ColumnsNeeded& problem) {
        reading.outcome = Failure{translated(problem.message()), true};
    } catch (const std::bad_alloc&) {
        reading.outcome = Failure{tr("There is not enough memory for so many events.")};
    } catch (const std::exception& error) {
        reading.outcome = Failure{translated(messageOf(error))};
    }
    promise.addResult(std::move(reading));
}

void EventSource::start(State state, const EventFile& file, const ReadTable& earlier) {
    m_watcher.cancel();
    const std::vector<std::string> columns = columnsNamedBy(m_document.scene().events);
    const bool isRead =
        earlier.table && shareATable(file, earlier.file) && !lacksColumns(*earlier.table, columns);
    m_watcher.setFuture(QtConcurrent::run(study, ReadTable{file, isRead ? earlier.table : nullptr}, columns));
    emit progressed(0);
    enter(state);
}

void EventSource::enter(State state) {
    m_state = state;
    emit busyChanged();
}

void EventSource::cancel() {
    m_watcher.cancel();
    enter(State::Idle);
    emit changed();
}

void EventSource::finish() {
    if (m_watcher.isCanceled() || m_watcher.future().resultCount() == 0)
        return;
    const Reading reading = m_watcher.future().takeResult();
    const State ended = m_state;
    enter(State::Idle);
    if (const auto* events = std::get_if<std::shared_ptr<EventHistograms>>(&reading.outcome)) {
        m_held = reading.read;
        m_events = *events;
        if (ended == State::Opening) {
            emit opened();
            m_document.edit(tr("Open events"), [&](Scene& scene) { setEventFile(scene, m_held.file); });
            m_document.showView(eventsView);
        }
    }
    emit changed();
    // A missing file is reported in the bar above the plots, and not in a message box.
    if (ended == State::Following && !std::ranges::all_of(reading.read.file.paths, [](const QString& path) {
            return QFileInfo::exists(path);
        }))
        return;
    if (const auto* failure = std::get_if<Failure>(&reading.outcome)) {
        if (failure->needsColumns)
            emit askedForColumns(reading.read.file, failure->message);
        else
            emit failed(failure->message);
    }
    if (const auto* question = std::get_if<EventQuestion>(&reading.outcome)) {
        m_unanswered = reading.read;
        emit asked(*question);
    }
}

} // namespace invmass
