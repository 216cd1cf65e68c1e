#include "core/kinematics/random.h"
#include "tests/support/testing.h"
#include "ui/figures/views.h"
#include "ui/render/screen_picture.h"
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
                strokeLine(ours, line, look, Qt::black);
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

    void redrawingInPartsLeavesNothingBehind() {
        Random random(3);
        for (const double scale : {1.0, 1.75}) {
            const ScreenPicture::Surface surface{{1100, 700}, scale};
            ScreenPicture kept;
            FigureContext context;
            Scene scene = openingScene();
            scene.published = true;
            for (const Tab& tab : allTabs()) {
                for (int step = 0; step < 4; ++step) {
                    scene.particles[0] = {random.uniform(), Given::Energy, random.uniform(1, 3),
                                          random.uniform(-3, 3), random.angle()};
                    const Figure figure = buildFigure(tab.view, scene, context);
                    const auto frames = layOut(figure, QSizeF(surface.pixels) / scale).frames;
                    QImage shown = kept.image().isNull() ? QImage(surface.pixels, QImage::Format_RGB32)
                                                         : kept.image().copy();
                    for (const QRect& part : kept.draw(figure, frames, surface))
                        QPainter(&shown).drawImage(part, kept.image(), part);
                    ScreenPicture fresh;
                    fresh.draw(figure, frames, surface);
                    QVERIFY2(shown == fresh.image(), qPrintable(tab.view));
                }
            }
        }
    }
};

REGISTER_TEST(ScreenTest)
#include "test_screen.moc"
