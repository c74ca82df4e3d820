import "branchline/element";
import type { PlaygroundElement } from "branchline";
import { StrictMode, useEffect, useRef, useState } from "react";
import { hydrateRoot } from "react-dom/client";

function Figure() {
  const [controls, setControls] = useState("player");
  const figure = useRef<PlaygroundElement>(null);
  useEffect(() => {
    const enlarge = () => {
      figure.current?.pause();
      setControls("all");
    };
    addEventListener("enlarge", enlarge);
    return () => removeEventListener("enlarge", enlarge);
  }, []);
  return (
    <branchline-playground
      key={controls}
      ref={figure}
      link={location.hash}
      controls={controls}
      style={{ height: 420 }}
      onfinish={({ detail }) => {
        document.title = detail.cost.toString();
      }}
    />
  );
}

hydrateRoot(
  document.getElementById("root") ?? document.body,
  <StrictMode>
    <Figure />
  </StrictMode>,
);
