#include "tests/bench/benchmarks.h"

#include <QJsonArray>
#include <QJsonDocument>
#include <QJsonObject>

#include <qcustomplot.h>

#include <cstdio>

namespace invmass::bench {
namespace {

QList<double> numbersIn(const QJsonValue& list) {
    QList<double> numbers;
    for (const auto& number : list.toArray())
        numbers << number.toDouble();
    return numbers;
}

void setUpAxis(QCPAxis& axis, const QJsonValue& plan) {
    axis.setLabel(plan["label"].toString());
    if (plan["log"].toBool()) {
        axis.setScaleType(QCPAxis::stLogarithmic);
        axis.setTicker(QSharedPointer<QCPAxisTickerLog>::create());
    }
    axis.setRange(plan["low"].toDouble(), plan["high"].toDouble());
}

void addPlots(QCustomPlot& plot, const QJsonArray& panels) {
    plot.plotLayout()->clear();
    for (int i = 0; i < panels.size(); ++i) {
        auto* rect = new QCPAxisRect(&plot);
        plot.plotLayout()->addElement(i / 2, i % 2, rect);
        setUpAxis(*rect->axis(QCPAxis::atBottom), panels[i]["x_axis"]);
        setUpAxis(*rect->axis(QCPAxis::atLeft), panels[i]["y_axis"]);
        for (const QJsonValue curve : panels[i]["curves"].toArray()) {
            QPen pen(QColor(curve["color"].toString()), curve["width"].toDouble());
            pen.setDashPattern(numbersIn(curve["dashes"]));
            plot.addGraph(rect->axis(QCPAxis::atBottom), rect->axis(QCPAxis::atLeft))->setPen(pen);
        }
    }
}

} // namespace

void timePlainQCustomPlot(const QString& curvesPath) {
    QFile file(curvesPath);
    if (!file.open(QIODevice::ReadOnly))
        qFatal("the curves cannot be read");
    const QJsonDocument curves = QJsonDocument::fromJson(file.readAll());
    const QJsonArray frames = curves["frames"].toArray();
    QCustomPlot plot;
    addPlots(plot, frames[0].toArray());
    plot.resize(curves["width"].toInt(), curves["height"].toInt());
    plot.show();
    while (!plot.windowHandle()->isExposed())
        QCoreApplication::processEvents();

    QJsonArray times;
    for (int step = 0; step < 200; ++step) {
        std::vector<std::pair<QList<double>, QList<double>>> lines;
        for (const QJsonValue panel : frames[step % frames.size()].toArray()) {
            for (const QJsonValue curve : panel["curves"].toArray())
                lines.emplace_back(numbersIn(panel["x"]), numbersIn(curve["y"]));
        }
        QElapsedTimer timer;
        timer.start();
        for (int i = 0; i < plot.graphCount(); ++i)
            plot.graph(i)->setData(lines.at(i).first, lines.at(i).second, true);
        plot.replot(QCustomPlot::rpImmediateRefresh);
        QGuiApplication::sync();
        times << static_cast<double>(timer.nsecsElapsed()) / 1e6;
    }
    std::puts(QJsonDocument(times).toJson(QJsonDocument::Compact).constData());
}

} // namespace invmass::bench
