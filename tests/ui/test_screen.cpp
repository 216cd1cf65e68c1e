#include "core/kinematics/random.h"
#include "tests/ui/scenes.h"
#include "tests/ui/window_driver.h"
#include "ui/controls/value_slider.h"
#include "ui/figures/diagram.h"
#include "ui/figures/views.h"
#include "ui/render/plotter.h"
#include "ui/render/stroke.h"

#include <QPainter>

using namespace invmass;

/// The shortcuts taken for the screen give the picture that the plain way gives.
class ScreenTest : public QObject {
    Q_OBJECT

    static QImage blank() {
        QImage image(400, 300, QImage::Format_RGB32);
        image.fill(Qt::white);
        return image;
    }

    static QImage pictureOf(Plotter& plotter, const Figure& figure, double scale) {
        QImage image = blank().scaled(1100, 700);
        plotter.show(figure, image.size() / scale, Theme::Light);
        plotter.paintOnScreen(image, scale);
        return image;
    }

private slots:
    void strokesMatchQPainters() {
        QPolygonF wave;
        for (int x = 10; x <= 390; x += 2)
            wave << QPointF(x, 150 + 130 * std::sin(x / 37.0));
        const QPolygonF level({{10, 40.3}, {200, 40.3}, {390, 40.3}});
        const QPolygonF upright({{50.5, 290}, {50.5, 100}, {50.5, 10}});
        for (const QPolygonF& line : {wave, level, upright}) {
            for (const Look& look :
                 {looks::exact, looks::order[0], looks::order[1], looks::order[2], looks::published}) {
                QImage ours = blank();
                QPainter fast(&ours);
                QVERIFY(strokeLine(fast, line, look, Qt::black));
                fast.end();
                // At eight times the size, since QPainter inks its own overlapping joints twice.
                QImage large = blank().scaled(ours.size() * 8);
                QPainter painter(&large);
                painter.scale(8, 8);
                painter.setRenderHint(QPainter::Antialiasing);
                painter.setPen(penOf(look, Qt::black));
                painter.drawPolyline(line);
                const QImage qts = large.scaled(ours.size(), Qt::IgnoreAspectRatio, Qt::SmoothTransformation);
                int worst = 0;
                for (int y = 0; y < ours.height(); ++y) {
                    for (int x = 0; x < ours.width(); ++x)
                        worst = std::max(worst, std::abs(qGray(ours.pixel(x, y)) - qGray(qts.pixel(x, y))));
                }
                // No edge is off by as much as a quarter of a pixel.
                QVERIFY2(worst < 64, qPrintable(QString::number(worst)));
            }
        }
    }

    void aLivePlotKeepsNothingOfEarlierFigures() {
        Random random(3);
        for (const double scale : {1.0, 1.75}) {
            Plotter kept;
            FigureContext context;
            Scene scene = openingScene();
            for (const QString& view : test::wholeViews()) {
                for (int step = 0; step < 4; ++step) {
                    scene.view.published = step % 2 == 0;
                    scene.physics.setParticle(0, {random.uniform(), Given::Energy, random.uniform(1, 3),
                                                  random.uniform(-3, 3), random.angle()});
                    const Figure figure = buildFigure(view, scene, context);
                    Plotter fresh;
                    QVERIFY2(pictureOf(kept, figure, scale) == pictureOf(fresh, figure, scale),
                             qPrintable(view));
                }
            }
        }
    }

    void smallDragsLeaveNothingStale() {
        for (const bool presenting : {false, true}) {
            test::WindowDriver user;
            user.window().workspace().lesson.setPresenting(presenting);
            for (const QString view : {"overview", "validity", "sources-and-rapidity", "multiplicity",
                                       "boost", "decay", "geometry", "sum", "events"}) {
                user.window().workspace().document.showView(view);
                user.settle();
                for (const ValueSlider* slider : user.window().findChildren<ValueSlider*>()) {
                    if (!slider->isVisible() || slider->objectName().contains('2'))
                        continue;
                    for (const int pixels : {6, -7}) {
                        user.slideBy(slider->objectName(), pixels);
                        QVERIFY2(user.plotsAreUpToDate(), qPrintable(view + ' ' + slider->objectName()));
                    }
                }
            }
        }
    }

    /// A refusal's bubble covers a part of the plot, and Qt then scales pictures by another method.
    void theColourBarLooksTheSameAfterARefusal() {
        test::WindowDriver user({freshScene()});
        user.window().workspace().document.showView("validity");
        user.window().workspace().lesson.setPresenting(true);
        for (int width = 910; width < 1000; ++width) {
            user.window().resize(width, 754);
            user.plots().setFocus();
            user.settle();
            user.type("E1-field", "<b>");
            QVERIFY2(user.plotsAreUpToDate(), qPrintable(QString::number(width)));
        }
    }

    void aSecondCopyOfAPartIsAChange() {
        Figure figure;
        Panel& panel = figure.panels.emplace_back();
        makeDiagram(panel, {0, 1}, {0, 1});
        const Series line{{}, {}, looks::guide, Shape::Line, {QPointF(0.1, 0.2), QPointF(0.8, 0.7)}};
        Plotter plotter;
        const auto changed = [&] { return plotter.show(figure, {400, 300}, Theme::Light); };
        panel.add(line);
        changed();
        QVERIFY(changed().isEmpty());
        panel.add(line);
        QVERIFY(!changed().isEmpty());
    }

    void curvesKeepToTheirFrame() {
        Scene scene = openingScene();
        scene.view.plots["mass-eta"].y.range = {2.5, 2.7};
        FigureContext context;
        Figure figure = buildFigure("mass-eta", scene, context);
        Plotter plotter;
        QImage drawn = pictureOf(plotter, figure, 1);
        for (Series& series : figure.panels[0].series)
            series.points.clear();
        QImage bare = pictureOf(plotter, figure, 1);
        QVERIFY(drawn != bare);
        for (QImage* image : {&drawn, &bare})
            QPainter(image).fillRect(plotter.plot(0).adjusted(0, 0, 1, 1), Qt::black);
        QVERIFY(drawn == bare);
    }

    void aDiagramsLabelIsNotPushedOntoItsArrow() {
        Figure figure;
        Panel& panel = figure.panels.emplace_back();
        makeDiagram(panel, {0, 1}, {0, 1});
        Plotter plotter;
        const QImage bare = pictureOf(plotter, figure, 1);
        addLabelBeside(panel, {0, 0.5}, {-1, 0}, "|Σp| = 0.364", Ink::Text, 0);
        const QImage drawn = pictureOf(plotter, figure, 1);
        const QRect diagram = plotter.plot(0).toRect().adjusted(2, 0, 0, 0);
        QVERIFY(drawn != bare);
        QVERIFY(drawn.copy(diagram) == bare.copy(diagram));
    }
};

REGISTER_TEST(ScreenTest)
#include "test_screen.moc"
