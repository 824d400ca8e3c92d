import { toast } from "@/components/ui/toast";

/** What a dialog does when its action has worked. */
export const announce = (sentence: string, onClose: () => void) => (): void => {
  toast.success(sentence);
  onClose();
};
