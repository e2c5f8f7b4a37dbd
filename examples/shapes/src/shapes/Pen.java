package shapes;

class Pen {
    enum Stroke { THIN, BOLD }

    int width;

    void use(Stroke stroke) {
        switch (stroke) {
            case THIN:
                width = 1;
            case BOLD:
                width = 3;
        }
    }
}
