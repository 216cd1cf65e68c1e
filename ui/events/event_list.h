#pragma once

#include "core/events/study/event_histograms.h"

#include <QAbstractTableModel>

namespace invmass {

/// The events of a study, or those within a range of mass. Rows are added as the list is scrolled.
class EventList : public QAbstractTableModel {
    Q_OBJECT

public:
    using QAbstractTableModel::QAbstractTableModel;

    void present(std::shared_ptr<EventHistograms> events,
                 std::optional<std::vector<Eigen::Index>> chosen = {});
    /// Throws as EventStudy::particles() does.
    [[nodiscard]] std::vector<ParticleSpec> particlesAt(int row) const {
        return m_events->study().particles(eventAt(row));
    }

    [[nodiscard]] int rowCount(const QModelIndex& parent) const override {
        return parent.isValid() ? 0 : m_rows;
    }
    [[nodiscard]] int columnCount(const QModelIndex& /*parent*/) const override { return 3; }
    [[nodiscard]] QVariant data(const QModelIndex& index, int role) const override;
    [[nodiscard]] QVariant headerData(int section, Qt::Orientation orientation, int role) const override;
    [[nodiscard]] bool canFetchMore(const QModelIndex& parent) const override {
        return !parent.isValid() && m_rows < total();
    }
    void fetchMore(const QModelIndex& parent) override;

private:
    [[nodiscard]] Eigen::Index eventAt(int row) const { return m_chosen ? m_chosen->at(row) : row; }
    [[nodiscard]] Eigen::Index total() const;
    std::shared_ptr<EventHistograms> m_events;
    std::optional<std::vector<Eigen::Index>> m_chosen;
    int m_rows = 0;
};

} // namespace invmass
