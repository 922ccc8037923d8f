;; Opens the file, types an error, corrects every marked word, and saves.  -*- lexical-binding: t -*-
(require 'flyspell)
(require 'cl-lib)
(require 'seq)

(setq ispell-program-name "morphcheck"
      ispell-local-dictionary-alist '(("ru" "[[:alpha:]]" "[^[:alpha:]]" "-" t nil nil utf-8))
      ispell-dictionary "ru"
      make-backup-files nil)

(defun marked-words ()
  (seq-sort-by #'overlay-start #'< (seq-filter #'flyspell-overlay-p (overlays-in (point-min) (point-max)))))

(find-file "эссе.txt")
(forward-line)
(insert "😀 Вот малако. ")
(flyspell-mode)

;; A long text goes through -l first, and a short one word by word.
(dolist (flyspell-large-region '(1 nil))
  (flyspell-delete-all-overlays)
  (flyspell-buffer)
  (unless (= 2 (length (marked-words)))
    (error "Expected 2 marked words, and found %d" (length (marked-words)))))

(dolist (mark (marked-words))
  (princ (concat (buffer-substring-no-properties (overlay-start mark) (overlay-end mark)) "\n"))
  (goto-char (overlay-start mark))
  (cl-letf (((symbol-function 'flyspell-emacs-popup) (lambda (_ reply _) (car (nth 2 reply)))))
    (flyspell-correct-word-before-point)))
(save-buffer)
