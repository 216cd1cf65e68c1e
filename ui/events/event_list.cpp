#include "ui/events/event_list.h"

#include "ui/common/text.h"
#include "ui/language/language.h"

#include <QTextDocument>

namespace invmass {
namespace {

constexpr Eigen::Index rowsAtOnce = 10'000;

} // namespace

void EventList::present(std::shared_ptr<EventHistograms> events,
                        std::optional<std::vector<Eigen::Index>> chosen) {
    beginResetModel();
    m_events = std::move(events);
    m_chosen = std::move(chosen);
    m_rows = static_cast<int>(std::min(total(), rowsAtOnce));
    endResetModel();
}

Eigen::Index EventList::total() const {
    if (m_chosen)
        return std::ssize(*m_chosen);
    return m_events ? m_events->study().size() : 0;
}

void EventList::fetchMore(const QModelIndex& parent) {
    if (!canFetchMore(parent))
        return;
    const auto rows = static_cast<int>(std::min(total(), m_rows + rowsAtOnce));
    beginInsertRows({}, m_rows, rows - 1);
    m_rows = rows;
    endInsertRows();
}

QVariant EventList::data(const QModelIndex& index, int role) const {
    if (role != Qt::DisplayRole && role != Qt::ToolTipRole)
        return {};
    const EventStudy& study = m_events->study();
    const Eigen::Index event = eventAt(index.row());
    const std::vector<std::string>& files = study.table().files;
    if (role == Qt::ToolTipRole)
        return files.empty() ? QVariant() : Qt::convertFromPlainText(qString(files[study.file(event)]));
    if (index.column() == 0)
        return (files.empty() ? QString() : QString("%1: ").arg(study.file(event) + 1)) +
               QString::number(study.line(event));
    return withDecimalSign(
        printed(index.column() == 1 ? study.exactMasses()[event] : study.expansion(event).order[0], 6,
                TrailingZeros::Keep));
}

QVariant EventList::headerData(int section, Qt::Orientation orientation, int role) const {
    if (role != Qt::DisplayRole || orientation != Qt::Horizontal)
        return {};
    const EventTable* table = m_events ? &m_events->study().table() : nullptr;
    const QString line = table != nullptr && !table->files.empty() ? tr("file: line") : tr("line");
    return QStringList{table != nullptr && table->simulated ? tr("event") : line, tr("exact"), tr("massless")}
        .at(section);
}

} // namespace invmass
