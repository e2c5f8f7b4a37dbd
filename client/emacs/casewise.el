;;; casewise.el --- casewise for eglot  -*- lexical-binding: t -*-

;; For Emacs 29 and later.  Add this to your init file, or load it from there.
;; eglot runs one server for a buffer, so casewise takes the place of jdtls.

(with-eval-after-load 'eglot
  (add-to-list 'eglot-server-programs '((java-mode java-ts-mode) . ("casewise" "--stdio"))))

(add-hook 'java-mode-hook #'eglot-ensure)
(add-hook 'java-ts-mode-hook #'eglot-ensure)
