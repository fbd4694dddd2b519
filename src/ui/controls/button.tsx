import type { LucideIcon } from "lucide-react";
import type { ComponentProps, ReactElement } from "react";
import "./button.css";

interface ButtonProps extends ComponentProps<"button"> {
  icon?: LucideIcon;
  look?: "plain" | "quiet" | "primary";
}

export function Button({
  icon: Icon,
  look = "plain",
  children,
  ...rest
}: ButtonProps): ReactElement {
  return (
    <button type="button" {...rest} className={`button button-${look} ${rest.className ?? ""}`}>
      {Icon && <Icon aria-hidden size={15} />}
      {children}
    </button>
  );
}

interface IconButtonProps extends Omit<ButtonProps, "children"> {
  icon: LucideIcon;
  label: string;
}

export function IconButton({ label, ...rest }: IconButtonProps): ReactElement {
  return <Button look="quiet" aria-label={label} title={label} {...rest} className="button-icon" />;
}
