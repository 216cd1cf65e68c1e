#include "ui/events/event_list.h"

#include "ui/common/text.h"
#include "ui/language/language.h"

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
    if (role != Qt::DisplayRole)
        return {};
    const EventStudy& study = m_events->study();
    const Eigen::Index event = eventAt(index.row());
    if (index.column() == 0)
        return QString::number(study.line(event));
    return withDecimalSign(
        printed(index.column() == 1 ? study.exactMasses()[event] : study.expansion(event).order[0], 6,
                TrailingZeros::Keep));
}

QVariant EventList::headerData(int section, Qt::Orientation orientation, int role) const {
    if (role != Qt::DisplayRole || orientation != Qt::Horizontal)
        return {};
    const bool simulated = m_events && m_events->study().table().simulated;
    return QStringList{simulated ? tr("event") : tr("line"), tr("exact"), tr("massless")}.at(section);
}

} // namespace invmass
