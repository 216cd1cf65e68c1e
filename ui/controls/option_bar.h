#pragma once

#include "ui/controls/workspace.h"

#include <QWidget>

namespace invmass {

/// The choices above the plots. Only those that bear on the plots in view are shown.
class OptionBar : public QWidget {
    Q_OBJECT

public:
    explicit OptionBar(Workspace& workspace);

    void setFilter(const ControlFilter& filter);

signals:
    void erratumRequested();
    void eventFileRequested();

private:
    struct Option {
        QString control;
        QWidget* widget;
        std::function<bool(const QStringList& panels)> applies;
        std::function<void(const Scene&)> refresh;
    };

    void add(Option option);
    void addEtaSweep();
    void addRatioSweep();
    void addSwitches();
    void addFreeze();
    void addValidityOrder();
    void addSeed();
    void addSlider(const QString& name, const std::function<bool(const QStringList&)>& applies);
    void addEventSource();
    void addBins();
    void refresh();

    Workspace& m_workspace;
    std::vector<Option> m_options;
    ControlFilter m_filter;
};

} // namespace invmass
