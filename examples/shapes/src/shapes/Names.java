package shapes;

import shapes.Shape.*;

class Names {
    static String of(Shape shape) {
        return switch (shape) {
            case Circle c -> "circle";
            case Circle c when c.radius() == 0 -> "point";
            case Square s -> "square";
            case Triangle t -> "triangle";
        };
    }
}
